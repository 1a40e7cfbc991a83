/** The sentences of `argwright/config`. */
export const configMessages = {} as const;
