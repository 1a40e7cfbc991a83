/** The sentences of `argwright/docs`. A man page has its titles in upper case. */
export const docsMessages = {
  // Titles
  'doc-name': 'Name',
  'doc-synopsis': 'Synopsis',
  'doc-description': 'Description',
  'doc-environment': 'Environment',
  'doc-files': 'Files',
  'doc-exit-status': 'Exit status',
  'doc-notes': 'Notes',

  // Text
  'doc-summary': 'command-line program',
  'doc-response-files':
    'A word @FILE stands for the words in that file. Write @@ for a word that starts with @.',
  'doc-variable': 'Sets {names}.',
  'doc-variable-args': 'Holds more arguments, which the command line overrides.',
  'doc-variable-config': 'Names a config file.',
  'doc-of-command': '{name} of {command}',
  'doc-config-order':
    'The command line overrides the environment, and the environment overrides config files.',
  'doc-config-flag': '{flag} names a config file, and may be repeated.',
  'doc-config-search': 'A config file, read if it exists.',
  'doc-config-later': 'A config file, read if it exists. It overrides those above.',
  'doc-config-beside': 'A config file in the folder of {name}, read if it exists.',
  'doc-exit-success': 'Success.',
  'doc-exit-usage': 'A mistake in the arguments.',
  'doc-exit-sources': 'A mistake in the arguments, or in a variable or a file that gives them.',
  'doc-schema-command': 'The command to run when the command line names none.',
} as const;
