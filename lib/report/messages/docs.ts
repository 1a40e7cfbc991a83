/** The sentences of `argwright/docs`. */
export const docsMessages = {} as const;
