/** The sentences of `argwright/config`. The core puts the file and line before each. */
export const configMessages = {
  // Reading a file
  'file-absent': 'no such file',
  'file-is-folder': 'this is a folder, not a file',
  'file-forbidden': 'no permission to read this file',
  'file-unreadable': 'cannot read this file ({reason})',
  'file-too-large': 'the file is larger than the limit of {limit} MiB',
  'file-not-text': 'this is not text in UTF-8, UTF-16 or Windows-1252: save the file as UTF-8',
  'file-other-encoding': 'this line is in a code page other than Windows-1252: save the file as UTF-8',
  'file-mixed-encodings': 'the file mixes UTF-8 with another encoding: save it as UTF-8',

  // Syntax
  'config-syntax': 'not valid {format}: {reason}',
  'config-format-failed': '{reason}',
  'config-not-table': 'expected keys with values, not a list or a single value',
  'config-too-deep': 'nested deeper than the limit of {limit}',
  'config-too-many': 'the file holds more than the limit of {limit} keys, values and comments',
  'config-alias-limit': 'aliases expand past the limit of {limit} values',
  'config-needs-yaml':
    "reading YAML needs the package 'yaml': run npm install yaml, or in a bundled program pass the formats of 'argwright/yaml'",
  'config-documents': "the file holds more than one YAML document: remove this '---'",
  'config-alias':
    "a value that starts with '*' is an alias, and no such anchor ends before it: put the value in quotes",
  'config-tag': "a value that starts with '!' is a tag, and this one is unknown: put the value in quotes",
  'config-backslash': "a backslash between double quotes starts an escape: write '\\\\' or '/' in a path",
  'config-expected-key': 'expected a key',
  'config-expected-equals': "expected '=' after the key",
  'config-expected-comma': "expected ',' or ']': put a value that is not a list in quotes",
  'config-triple-quote': 'triple quotes are TOML, not INI: name the file .toml',
  'config-unclosed': 'this {opener} is never closed',
  'config-unexpected': "unexpected '{text}'",
  'config-continuation':
    "'{mark}' ends this line, but the next looks like a key: indent that line to continue the value, or put the value in quotes",
  'config-indented':
    "the indented '{key}' could be a key or more of the value above it: remove the indent, or put the value in quotes",
  'config-operator':
    "'{operator}' does not set a key: write 'key = value', repeat the key to add to a list, and quote a value that starts with a sign",
  'config-ender':
    "'{mark}' does not end a value here: remove it and give each key a line, or put the value in quotes",
  'config-spaced-key': "this key seems to hold a space: put the key in quotes, or write '=' right after it",
  'config-list-form':
    "the list of '{key}' is not in a form that INI has: write [a, b], or put one value in quotes",
  'config-list-lines':
    "the indented lines of '{key}' could be items or one value: write [a, b], or end each line with ' \\' to join them",
  'config-json-object':
    'INI has no objects in braces: put the whole JSON text in single quotes, or a string in double quotes',
  'config-false-value':
    '\'{key}\' cannot be false: remove the key to leave it unset, or write "false" in quotes for that text',
  'config-odd-space':
    'a non-breaking or other special space (U+{code}) stands next to the key: replace it with a plain space',

  // Keys and values
  'config-unknown-key': "unknown key '{key}'",
  'config-unknown-near': "unknown key '{key}' (did you mean '{suggestion}'?)",
  'config-ambiguous-key': "the key '{key}' could be {first} or {second}: spell it exactly",
  'config-repeated-key': "the key '{key}' sets {name} a second time",
  'config-no-package-key': "there is no key '{key}' with settings in it",
  'config-needs-value': "the key '{key}' needs a value",
  'config-not-section': "the key '{key}' takes a value, not a section",
  'config-is-section': "'{key}' is a section, and takes no value",
  'config-not-pair': "'{key}' must be a plain name with one value",
  'config-quoted-list':
    "'{key}' holds a list in quotes: remove the quotes, or put brackets around them for one item",
  'config-null-item': "the list of '{key}' holds a null",
  'config-not-command': "the key '{key}' takes the name of a command",
  'config-empty-path': '{name} needs the path of a file, but is empty',

  // Saving
  'save-failed': 'cannot save this file ({reason}); it is unchanged',
  'save-not-file': 'only a regular file can be saved',
  'save-own-format': "a file in the program's own format cannot be saved",
  'save-loses-comment': "changing '{key}' would lose this comment: move it out of the value",
  'save-other-shape': "'{key}' is a section in one of the file and the changes, and a value in the other",
  'save-lossy': 'this change cannot be made without altering something else: edit the file by data',

  // Help and dumps
  'config-help': 'read settings from this file',
  'dump-help': 'print the settings in effect, and exit',
  'dump-argv': 'command line',
  'dump-env': 'variable {name}',
  'dump-default': 'default',
  'dump-none': 'not set',
  'dump-secret': 'secret, left out: {source}',
} as const;
