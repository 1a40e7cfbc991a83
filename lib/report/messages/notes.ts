/** What help says of a type: `type-` and its note or name. The type itself has the English, so no program loads this. */
export const noteMessages = {
  'type-string': 'string',
  'type-int': 'int',
  'type-float': 'float',
  'type-bigint': 'bigint',
  'type-boolean': 'boolean',
  'type-date': 'date',
  'type-duration': 'duration',
  'type-email': 'email',
  'type-url': 'url',
  'type-json': 'json',
} as const;
