import { expect } from 'chai';
import { DefinitionError } from '../../lib/index.js';
import * as types from '../../lib/types/index.js';
import { prog } from '../support/parse.js';

describe('types: mistakes that no compiler has seen', () => {
  const loose = types as unknown as Record<string, (...args: unknown[]) => unknown>;
  const simple = ['address', 'bytes', 'cInt', 'date', 'directory', 'duration', 'email', 'file', 'url'];

  it('refuses an unknown option', () => {
    const typo = { exists: true };
    for (const name of simple)
      expect(() => loose[name](typo)).to.throw(DefinitionError, "no option 'exists'");
    for (const name of ['keyValue', 'subOptions'])
      expect(() => loose[name](undefined, typo)).to.throw(DefinitionError, "no option 'exists'");
  });

  it('refuses an option of the wrong kind', () => {
    expect(() => loose.url({ protocols: 'https' })).to.throw(DefinitionError, 'protocols takes a list');
    expect(() => loose.url(['https'])).to.throw(DefinitionError, 'as an object');
    expect(() => loose.file({ mustExist: 'no' })).to.throw(DefinitionError, 'mustExist takes a boolean');
    expect(() => loose.date({ zone: 'CET' })).to.throw(DefinitionError, "'utc' or 'local'");
  });

  it('refuses a factory in the place of its type', () => {
    for (const name of [...simple, 'json', 'keyValue', 'subOptions'])
      expect(() => prog().addArgument('x').type(loose[name]).parseArgs(['a']), name).to.throw(
        DefinitionError,
      );
  });

  it('says that a URL is no address', () => {
    expect(() => types.address().parse('http://a')).to.throw('a URL is no address');
  });
});
