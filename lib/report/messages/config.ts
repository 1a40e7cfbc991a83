/** The sentences of `argwright/config`. The core puts the file and line before each. */
export const configMessages = {
  // Reading a file
  'file-absent': 'no such file',
  'file-is-folder': 'this is a folder, not a file',
  'file-forbidden': 'no permission to read this file',
  'file-unreadable': 'cannot read this file ({reason})',
  'file-too-large': 'the file is larger than the limit of {limit} MiB',
  'file-not-text': 'this is not text in UTF-8, UTF-16 or Windows-1252: save the file as UTF-8',
  'file-mixed-encodings': 'the file mixes UTF-8 with another encoding: save it as UTF-8',
} as const;
