import { expect } from 'chai';
import { toJsonSchema } from '../../lib/docs/index.js';
import { Parser } from '../../lib/index.js';
import { toValueType } from '../../lib/plugin.js';
import * as types from '../../lib/types/index.js';

const abilities = ({ primitive, isPath, fromTable, pairSeparator, schemaForm }) => ({
  primitive,
  isPath,
  fromTable,
  pairSeparator,
  schemaForm,
});
const schemaOf = (type) => {
  const schema = toJsonSchema(new Parser().addArgument('--it').type(type)).properties.it;
  delete schema.description;
  return schema;
};

describe('what a value type can do', () => {
  const ours = [
    ...['string', 'int', 'float', 'bigint', 'boolean'].map(toValueType),
    ...['file', 'directory', 'json', 'subOptions', 'cInt', 'duration', 'bytes', 'date', 'email', 'url'].map(
      (name) => types[name](),
    ),
    types.keyValue('int', { separator: ':' }),
  ];

  it('is said by its fields, whatever it is called', () => {
    expect(schemaOf({ name: 'ratio', primitive: 'number', parse: Number })).to.eql({ type: 'number' });
    for (const type of ours) expect(schemaOf({ ...type, name: 'other' }), type.name).to.eql(schemaOf(type));
  });

  it("comes with the name, for a program's type that is called like one of ours", () => {
    for (const type of ours) {
      const own = Object.freeze({ name: type.name, placeholder: type.placeholder, parse: String });
      expect(abilities(toValueType(own)), type.name).to.eql(abilities(type));
    }
  });

  it('leaves such a type its own fields and its private state', () => {
    class Scaled {
      #factor = 10;
      name = 'int';
      primitive = 'bigint';
      parse(word) {
        return Number(word) * this.#factor;
      }
    }
    const type = toValueType(new Scaled());
    expect([type.parse('4'), type.primitive, type.name]).to.eql([40, 'bigint', 'int']);
  });
});
