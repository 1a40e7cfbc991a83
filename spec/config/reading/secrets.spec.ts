import { expect } from 'chai';
import { errorOf, successOf } from '../../support/parse.js';
import { app, fileOf, refusalOf } from '../support.js';

const withSecret = (options = {}) => app(options).addArgument('--token').secret();

describe('config: a secret in a damaged file', () => {
  const texts = [
    'token=\nS3CRET\n',
    'token\nS3CRET=a\n',
    'token = -----BEGIN KEY-----\nS3CRET\nS3CRET=\n-----END KEY-----\n',
  ];
  for (const text of texts) {
    it(`is masked in ${JSON.stringify(text)}`, () => {
      const error = errorOf(withSecret(), ['--config', fileOf('a.ini', text)]);
      expect(error.format()).to.include("a.ini:2: unknown key '***'");
      expect(error.format() + JSON.stringify(error.issues)).not.to.include('S3CRET');
    });
  }

  it('is masked where it is glued to its key', () => {
    const { issues } = errorOf(withSecret(), ['--config', fileOf('a.ini', 'tokenS3CRET')]);
    expect(issues[0]!.source).to.include({ name: 'token***', line: 1 });
  });

  it('is masked in a warning', () => {
    const { warnings } = successOf(withSecret({ unknownKeys: 'warn' }), [
      '--config',
      fileOf('a.ini', texts[0]!),
    ]);
    expect(warnings).to.have.length(1);
    expect(JSON.stringify(warnings)).not.to.include('S3CRET');
  });

  it('is masked in a warning where its second line ends as base64 does', () => {
    const file = fileOf('a.ini', 'token = first\nS3CRET==\n');
    const { warnings } = successOf(withSecret({ unknownKeys: 'warn' }), ['--config', file]);
    expect(warnings.map(({ message }) => message)).to.eql([`${file}:2: unknown key '***'`]);
  });

  it('leaves other unknown keys readable', () => {
    for (const text of ['token = a\ncolour = red', 'name =\ncolour'])
      expect(refusalOf('a.ini', text, withSecret())).to.equal("unknown-key a.ini:2: unknown key 'colour'");
  });

  it('is not quoted from a module in which it lacks its quotes', () => {
    const parser = withSecret({ modules: true });
    expect(refusalOf('a.mjs', 'export default { token: S3CRET };', parser)).to.equal(
      'bad-file a.mjs:1: this module failed to load (ReferenceError)',
    );
    expect(refusalOf('a.mjs', 'module.exports = {};', parser)).to.include('module is not defined');
  });
});
