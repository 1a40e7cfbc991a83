/** The sentences of `argwright/argv`. */
export const argvMessages = {} as const;
