import { expect } from 'chai';
import { tabbed } from '../completion/ask.js';
import { textOf } from '../support/parse.js';

describe('regressions: completion', () => {
  it('a required option does not stand in the way of help or the script', () => {
    const parser = tabbed().addArgument('--token').required();
    expect(textOf(parser, '--help')).to.match(/^usage: prog/);
    expect(textOf(parser, 'help')).to.match(/^usage: prog/);
    expect(textOf(parser, 'completion bash')).to.include("complete -F _argwright_prog -- 'prog'");
  });
});
