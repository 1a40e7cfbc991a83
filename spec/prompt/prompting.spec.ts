import { expect } from 'chai';
import { ParseError } from '../../lib/index.js';
import { prompting } from '../../lib/prompt/index.js';
import { invoke } from '../../lib/testing/index.js';
import { failureOf, mistakeOf, prog } from '../support/parse.js';

const find = async (name: string) =>
  name === 'shop' ? { name } : Promise.reject(new Error(`no app ${name}`));

describe('prompting', () => {
  /** A parser whose `ask` gives these answers in turn. */
  function asking(...answers) {
    const questions = [];
    const parser = prog().use(
      prompting({ ask: async (question) => (questions.push(question), answers.shift()) }),
    );
    return { questions, parser };
  }
  const valuesOf = (parser, argv = '') => parser.parseAsync(argv, { env: {} });

  it('asks for each missing required value, and for no other', async () => {
    const { questions, parser } = asking('eu', 'hunter2', "a 'b c'", 3, true);
    // prettier-ignore
    parser
      .addArgument('--region').choices('eu', 'us').required().help('where to run\nand more')
      .addArgument('--token').secret().required()
      .addArgument('--name').required()
      .addArgument('--other')
      .addArgument('files').nargs('+')
      .addArgument('--jobs').type('int').required()
      .addArgument('--sure').action('storeTrue').required();
    expect(await valuesOf(parser, '--name n')).to.eql({
      region: 'eu',
      token: 'hunter2',
      name: 'n',
      other: undefined,
      files: ['a', 'b c'],
      jobs: 3,
      sure: true,
    });
    const plain = { secret: false, multiple: false };
    expect(questions).to.eql([
      { ...plain, key: 'region', message: '--region (where to run)', choices: ['eu', 'us'] },
      { ...plain, key: 'token', message: '--token', secret: true },
      { ...plain, key: 'files', message: 'files', multiple: true },
      { ...plain, key: 'jobs', message: '--jobs' },
      { ...plain, key: 'sure', message: '--sure', choices: ['yes', 'no'] },
    ]);
  });

  it('asks again after a refused answer, from a type or from resolve', async () => {
    const { questions, parser } = asking('x', '4', 'shoe', 'shop');
    parser.addArgument('jobs').type('int').addArgument('app').resolve(find);
    expect(await valuesOf(parser)).to.eql({ jobs: 4, app: { name: 'shop' } });
    expect(questions.flatMap(({ problem }) => problem ?? [])).to.eql([
      "'x' is not valid for jobs: expected an integer",
      "'shoe' is not valid for app: no app shoe",
    ]);
  });

  it('asks for what requiredIf needs, and gives the source of an answer', async () => {
    const { parser } = asking('k');
    parser
      .addArgument('--sign')
      .action('storeTrue')
      .addArgument('--key')
      .requiredIf(({ sign }) => sign);
    parser.handler(({ key }, { source, stdout }) => stdout(JSON.stringify([key, source('key')])));
    expect((await invoke(parser, '--sign')).stdout).to.equal('["k",{"kind":"argv"}]');
  });

  it('lets the usual error stand for another mistake, under CI or --no-input, and without a terminal', async () => {
    const { questions, parser } = asking('a');
    parser.addArgument('file');
    for (const [line, env] of [['--nope=1'], ['--no-input'], ['', { CI: 'true' }]])
      expect((await failureOf(parser, line, env)).message).to.include('missing file');
    expect(() => parser.parseArgs([])).to.throw(ParseError);
    expect(questions).to.eql([]);
    expect(await parser.parseAsync([], { env: { CI: 'false' } })).to.eql({ file: 'a' });
    expect((await invoke(prog().use(prompting()).addArgument('file'))).stderr).to.include('missing file');
  });

  it('gives up when the asker does, and after ten refused answers', async () => {
    expect((await failureOf(asking(Symbol('cancel')).parser.addArgument('n'), '')).message).to.equal(
      'missing n',
    );
    const { questions, parser } = asking(...'x'.repeat(20));
    expect((await failureOf(parser.addArgument('n').type('int'), '')).issues).to.have.length(1);
    expect(questions).to.have.length(10);
    expect(mistakeOf(() => prompting({ ask: 'x' }))).to.include('takes a function');
  });
});
