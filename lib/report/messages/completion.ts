/** The sentences of `argwright/completion`. */
export const completionMessages = {
  'completion-command': 'print the Tab completion script for {shells}',
  'completion-shell': 'SHELL',
  'completion-guide': 'To turn on Tab completion for {name}, do this, then open a new terminal.',
  'completion-add-line': 'For {shell}, add this line to the end of {file}:',
  'completion-run-line': 'For {shell}, run this line once:',
  'completion-missing-shell': 'completion needs a shell ({shells})',
  'completion-unknown-shell': "there is no completion for '{word}' ({shells})",
  'completion-extra-word': 'completion takes only a shell: remove what follows it',
} as const;
