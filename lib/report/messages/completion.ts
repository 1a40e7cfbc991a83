/** The sentences of `argwright/completion`. */
export const completionMessages = {} as const;
