import { expect } from 'chai';
import { example, execute } from '../support/project.js';
import { scratch } from '../support/scratch.js';
import { needsPosix } from '../support/tools.js';

describe('examples/grep', () => {
  const cwd = scratch({
    'a.txt': 'one\ntwo\nThree\nfour\nfive\nsix\nseven\neight\n',
    'b.txt': 'two-fold\n-v (a.c)\nnetwork',
    '-n': 'two\n',
    'big.txt': 'größe\n'.repeat(100_000),
  });
  const grep = (line: string, input = '') =>
    execute(process.execPath, [example('grep'), ...line.split(' ')], { cwd, input });

  it('searches files and standard input', () => {
    expect(grep('^t a.txt')).to.eql({ status: 0, stdout: 'two\n', stderr: '' });
    expect(grep('b', 'a\nb').stdout).to.equal('b\n');
    expect(grep('-c two a.txt - b.txt', 'x\n').stdout).to.equal('a.txt:1\n(standard input):0\nb.txt:2\n');
    expect(grep('-cw größe big.txt').stdout).to.equal('100000\n');
  });

  it('takes bundles, repeated patterns and context', () => {
    expect(grep('-inC1 -e three -e eight a.txt').stdout).to.equal(
      '2-two\n3:Three\n4-four\n--\n7-seven\n8:eight\n',
    );
    expect(grep('-C 1 -e one -e four a.txt').stdout).to.equal('one\ntwo\nThree\nfour\nfive\n');
    expect(grep('-vw two b.txt').stdout).to.equal('-v (a.c)\nnetwork\n');
    expect(grep('-lF (a. a.txt b.txt').stdout).to.equal('b.txt\n');
  });

  it('takes patterns and files that start with a dash', () => {
    expect(grep('-e -v b.txt').stdout).to.equal('-v (a.c)\n');
    expect(grep('-- two -n').stdout).to.equal('two\n');
  });

  it('takes a value for --color only when it is attached', () => {
    expect(grep('--color=always -e w -e wo a.txt').stdout).to.equal('t\x1b[1;31mw\x1b[0mo\n');
    expect(grep('--color always', 'always\n').stdout).to.equal('always\n');
  });

  it("has grep's exit codes", () => {
    expect(grep('nine a.txt')).to.eql({ status: 1, stdout: '', stderr: '' });
    expect(grep('one no.txt a.txt')).to.eql({
      status: 2,
      stdout: 'a.txt:one\n',
      stderr: 'error: no.txt: no such file or directory\n',
    });
    expect(grep('-q one no.txt a.txt')).to.include({ status: 0, stdout: '' });
    expect(grep('( a.txt')).to.include({ status: 2, stdout: '' });
    expect(grep('-i').stderr).to.include('error: missing PATTERN');
    expect(grep('--colr x').stderr).to.include("did you mean '--color'?");
  });

  it('is quiet on a closed pipe', function () {
    needsPosix(this);
    const words = [
      '-o',
      'pipefail',
      '-c',
      '"$0" "$1" . big.txt | head -1',
      process.execPath,
      example('grep'),
    ];
    expect(execute('bash', words, { cwd })).to.eql({ status: 0, stdout: 'größe\n', stderr: '' });
  });
});
