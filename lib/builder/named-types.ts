// A program's own type may claim the abilities of one of ours by taking its name. Only this file knows those names.
import type { ValueType } from '../model/value-type.js';

type Fields = Partial<ValueType<unknown>>;

function fieldsOfName({ name, placeholder = '' }: ValueType<unknown>): Fields | undefined {
  switch (name) {
    case 'string':
    case 'bigint':
    case 'boolean':
      return { primitive: name };
    case 'int':
      return { primitive: 'number', schemaForm: 'integer' };
    case 'float':
      return { primitive: 'number' };
    case 'file':
    case 'directory':
      return { isPath: true };
    case 'json':
      return { fromTable: 'json' };
    case 'keyValue':
      return { fromTable: 'pairs', pairSeparator: /^KEY([^\w{]+)/.exec(placeholder)?.[1] };
    case 'subOptions':
      return { fromTable: 'list' };
    case 'cInt':
      return { schemaForm: 'integer' };
    case 'duration':
      return { schemaForm: 'amount' };
    case 'bytes':
      return { schemaForm: 'whole-amount' };
    case 'date':
    case 'email':
    case 'url':
      return { schemaForm: 'text' };
    default:
      return undefined;
  }
}

/** The type, with the fields that its name stands for. The program's object is not changed, and stays `this`. */
export function withFieldsOfName(type: ValueType<unknown>): ValueType<unknown> {
  const fields = fieldsOfName(type);
  if (!fields || Object.keys(fields).every((key) => key in type)) return type;
  return new Proxy(fields, {
    get(_, key: keyof Fields) {
      const value: unknown = Reflect.get(type, key) ?? Reflect.get(fields, key);
      return typeof value === 'function' ? (value.bind(type) as unknown) : value;
    },
  }) as ValueType<unknown>;
}
