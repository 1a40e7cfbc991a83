/** The sentences of `argwright/prompt`. */
export const promptMessages = {
  'prompt-described': '{name} ({help})',
  'prompt-help': 'never ask for a missing value',
  'prompt-question': '{question}: ',
  'prompt-choices': '{question} [{choices}]: ',
  'prompt-yes': 'yes',
  'prompt-no': 'no',
} as const;
