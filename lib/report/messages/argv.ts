/** The sentences of `argwright/argv`. The core puts the file and line before those about a response file's text. */
export const argvMessages = {
  'response-unreadable': "response file '{file}': {reason}",
  'response-absent': "there is no response file '{file}' (write @@ for a word that starts with @)",
  'response-cycle': "the response file '{file}' includes itself",
  'response-too-deep': 'response files are nested deeper than the limit of {limit}',
  'response-too-many': 'response files expand past the limit of {limit} words',
  'response-too-long': 'response files expand past the limit of {limit} characters',
  'response-open-quote': 'a {quote} quote is never closed',
  'response-apostrophe':
    'this {quote} would join several words into one: put a name that holds it in quotes of the other kind',
  'response-open-path': "a \" quote is never closed: put a path that ends in a backslash in 'single quotes'",
  'response-backslash': "this backslash could be an escape or end a path: put the word in 'single quotes'",
} as const;
