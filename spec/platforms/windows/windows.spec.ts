// Runs specs on Node for Windows, under Wine: those in native/, and those of `npm test` that touch the system.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { Wine, needsWine } from './wine.js';

const NATIVE = ['paths', 'variables', 'wildcards', 'saving', 'streams'].map(
  (name) => `spec/platforms/windows/native/${name}.ts`,
);
const SHARED = [
  'argv/response-files',
  'completion/reply',
  'config/env-files',
  'config/finding/discover',
  'config/finding/extends',
  'config/finding/plugin',
  'config/reading/compatibility',
  'config/reading/modules',
  'config/reading/read-text',
  'config/writing/files',
  'config/writing/save',
  'config/writing/save-back',
  'host/launch',
  'host/process',
  'parse/environment',
  'parse/windows',
  'types/glob',
  'types/path',
].map((name) => `spec/${name}.spec.ts`);
const PATIENCE = 900_000;

type Result = {
  file: string;
  fullTitle: string;
  err: Partial<Record<'stack' | 'actual' | 'expected', string>>;
};

describe('on Node for Windows', () => {
  let wine: Wine | undefined;
  let report: Record<'passes' | 'pending' | 'failures', Result[]>;

  before(function () {
    needsWine(this);
    this.timeout(PATIENCE + 300_000);
    wine = new Wine();
    wine.start();
    const reporter = ['--reporter', 'json', '--reporter-option', 'output=report.json'];
    const { output } = wine.node(
      ['node_modules/mocha/bin/mocha.js', ...reporter, ...NATIVE, ...SHARED],
      PATIENCE,
    );
    const file = join(wine.checkout, 'report.json');
    expect(existsSync(file), output).to.equal(true);
    report = JSON.parse(readFileSync(file, 'utf8'));
  });
  after(() => wine?.stop());

  const inFile = (name: string) => (result: Result) => result.file?.replaceAll('\\', '/').endsWith(name);
  const describeAll = (results: Result[]) =>
    results.map(({ fullTitle, err }) => [fullTitle, err.stack, err.actual, err.expected].join('\n'));

  for (const name of [...NATIVE, ...SHARED]) {
    it(`passes ${name}`, () => {
      expect(describeAll(report.failures.filter(inFile(name)))).to.eql([]);
      expect(report.passes.filter(inFile(name))).to.have.length.above(0);
    });
  }

  it('fails in no hook, and skips no native spec', () => {
    expect(describeAll(report.failures)).to.eql([]);
    expect(NATIVE.flatMap((name) => describeAll(report.pending.filter(inFile(name))))).to.eql([]);
  });
});
