/** The sentences of `argwright/types`. */
export const typeMessages = {} as const;
