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

  // Modules
  'config-modules-off': 'this file is code, which the program does not run: use JSON, TOML, YAML or INI',
  'config-module-failed': 'this module failed to load ({reason})',
  'config-module-export':
    'the module needs a default export that is an object of settings, not a function or a promise',
  'config-module-waits': 'a config module cannot use await at its top level',
  'config-module-types': 'this runtime cannot load TypeScript: use a .mjs file, or Node 22.18 or later',
  'config-module-value':
    "the key '{key}' cannot hold a function or an instance of a class: give a string, a number or a list",

  // Finding files
  'config-rivals': "'{other}' is a config file too: keep one of the two",
  'config-other-user': 'skipped, because it belongs to another user',
  'config-no-section': "there is no section '{key}' with settings in it",
  'config-extends-form': "the key '{key}' takes the path of a file, or a list of paths",
  'config-extends-absent': "it extends '{file}', which does not exist",
  'config-extends-package': "it extends '{file}', which is neither a file nor an installed package",
  'config-extends-cycle': 'the files extend one another: {chain}',
  'config-extends-deep': 'files extend one another deeper than the limit of {limit}',
  'config-extends-many': 'more than the limit of {limit} files are extended',

  // .env files
  'env-not-assignment': 'this line does not set {name}: write {name}=value',
  'env-hash':
    "'#' starts a comment here, so it ends the value of {name}: put the value in quotes, or a space before '#'",
  'env-bad-reference':
    "the value of {name} has a '${' that cannot be filled in: see that it is closed and holds a name, or put the value in single quotes",
  'env-expands-far': 'filling in the variables of {name} goes past the limit of {depth} steps or {size} MiB',
  'env-unclosed': 'the quote that starts the value of {name} is never closed',
  'env-inner-quote':
    'the value of {name} goes on after a closing quote: put all of it in quotes of a kind that it does not hold',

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
  'save-unset': 'the variable that starts this path is not set',
  'save-not-file': 'only a regular file can be saved',
  'save-own-format': "a file in the program's own format cannot be saved",
  'save-loses-comment': "changing '{key}' would lose this comment: move it out of the value",
  'save-other-shape': "'{key}' is a section in one of the file and the changes, and a value in the other",
  'save-lossy': 'this change cannot be made without altering something else: edit the file by hand',
  'save-not-settings': 'this is code or markup, not JSON, TOML, YAML or INI: edit the file by hand',
  'save-two-spellings': "'{key}' could be '{first}' or '{second}' in this file: spell it exactly",
  'save-indented':
    "an indented line below '{key}' could be a key of its own, which would be lost: remove its indent, or edit the file by hand",
  'save-env-quotes':
    "no quotes make a shell and dotenv read the same value for '{key}': edit the file by hand",
  'save-env-list': "a variable holds no list: save '{key}' as one string",
  'save-misread':
    "there is no way to write '{key}' that both this program and {owner} would read as given: edit the file by hand",
  'save-needs-section': "in this file every key belongs to a section, and '{key}' has none",
  'save-maybe-yaml': 'this line looks like YAML, but the file is read as INI: end its name in .yaml or .ini',
  'save-busy': 'other processes kept this file locked for {seconds} seconds; it is unchanged',

  // Help and dumps
  'config-help': 'read settings from this file',
  'env-help': 'read variables from this file',
  'dump-help': 'print the settings in effect, and exit',
  'dump-argv': 'command line',
  'dump-env': 'variable {name}',
  'dump-config': 'configuration',
  'dump-default': 'default',
  'dump-none': 'not set',
  'dump-secret': 'secret, left out: {source}',
  'dump-code': 'code, left out: {source}',
  'dump-looked': 'Looked for config files, weakest first:',
  'dump-read': 'read',
  'dump-absent': 'not found',
  'dump-no-file': 'no config file in this folder',
  'dump-unset': 'its variable is not set',
  'dump-skipped': 'skipped',
  'no-config-help': 'read no config file that is not named',

  // The FILES part of a man page
  'files-user': "The user's config file, on Windows in %APPDATA%. EXT is one of {endings}.",
  'files-project':
    "The project's config file, in the nearest folder that has one, from the working folder up to the repository's root or the home folder. In package.json the settings are under the key {key}. It overrides the user's.",
  'files-last-place':
    "The user's config file, read only if the project has none. On macOS its folder is in ~/Library/Preferences, and on Windows in %APPDATA%.",
  'files-first-found':
    "The project's config file: the first of these that is not empty, from the working folder up to the home folder. EXT is one of {endings}. In package.json the settings are under the key {key}. A file that is named replaces it.",
  'files-section': 'The settings are in the section {section}.',
  'files-section-of': 'In {file} the settings are in the section {section}.',
  'files-extends': 'The key {key} names files that a config file overrides.',
  'files-no-config': '--no-config skips every config file that is not named.',
  'files-env': 'Variables, read if it exists. The environment overrides them, and so does a later file.',
} as const;
