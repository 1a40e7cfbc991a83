import { expect } from 'chai';
import { configFiles } from '../../../lib/config/index.js';
import { readJson } from '../../../lib/config/reading/formats/json.js';
import { keyValue } from '../../../lib/types/index.js';
import { prog } from '../../support/parse.js';
import { type Random, seeded } from '../../support/random.js';
import { awkward, loaded, refusalOf } from '../support.js';

function jsonOf(random: Random, depth: number, kind = random.int(0, depth > 0 ? 3 : 1)): string {
  const space = () => random.pick(['', '', ' ', '\n\t']);
  const items = (make: () => string) => random.list(0, 4, () => space() + make() + space()).join(',');
  const string = () => JSON.stringify(random.chance(0.3) ? 'a' : awkward(random));
  if (kind === 0) return string();
  if (kind === 1)
    return random.pick(['true', 'false', 'null', '-0', '1.10', '1E+400', '9007199254740993', '"C:\\new"']);
  if (kind === 2) return `[${items(() => jsonOf(random, depth - 1))}]`;
  return `{${items(() => `${string()}${space()}:${space()}${jsonOf(random, depth - 1)}`)}}`;
}

describe('config: values in JSON and its like', () => {
  it('reads plain JSON to the tree that it has with a comment after it', () => {
    const random = seeded(18);
    for (let count = 0; count < 500; count++) {
      const text = jsonOf(random, 3, 3);
      expect(readJson(text).root, text).to.eql(readJson(`${text} //`).root);
    }
  });

  it('tells a pattern from a list in quotes', () => {
    for (const tag of ['[a-z]{1,2}[0-9]', '[a,b]/[c]', '[a,b'])
      expect(loaded('a.json', JSON.stringify({ tags: tag }))).to.eql({ tags: [tag] });
    expect(refusalOf('a.json', '{ "tags": "[[a], b]" }')).to.contain('holds a list in quotes');
  });

  it('tells a line end from a Windows path', () => {
    for (const name of ['.\n', '..\r\n\r\n', 'a:\n  b: 1']) {
      const text = JSON.stringify(name);
      const files = {
        'a.json': `{ "name": ${text} }`,
        'a.toml': `name = ${text}`,
        'a.yaml': `name: ${text}`,
      };
      for (const [file, content] of Object.entries(files)) expect(loaded(file, content)).to.eql({ name });
    }
    for (const path of ['.\\new', 'C:\\n\\temp'])
      expect(refusalOf('a.json', `{ "name": "${path}" }`)).to.contain('a backslash');
  });

  it('reads a section of pairs whatever their separator or placeholder', () => {
    for (const type of [
      keyValue('string', { separator: '_' }),
      { ...keyValue('string', { separator: ':' }), placeholder: 'PAIR' },
    ]) {
      const parser = prog().use(configFiles()).addArgument('--map').type(type).action('append');
      expect(loaded('a.toml', '[map]\na="b"', parser)).to.eql({ map: [['a', 'b']] });
    }
  });

  it('gives a custom action each item of a list as one use', () => {
    const parser = prog()
      .use(configFiles())
      .addArgument('--kinds')
      .defaults('')
      .action((kind, all) => `${all}<${kind}>`);
    expect(loaded('a.json', '{"kinds":["a","b"]}', parser)).to.eql({ kinds: '<a><b>' });
  });
});
