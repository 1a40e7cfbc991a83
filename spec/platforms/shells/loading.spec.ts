import { expect } from 'chai';
import { program } from './cases.js';
import type { Shell } from './shells.js';
import { inShell } from './terminal.js';

describe('completion: a script that is saved in a file', () => {
  // Nushell's script is a saved one in every spec.
  const LOADS = {
    bash: 'prog completion bash > saved; set -u; shopt -s failglob; source saved',
    zsh: 'mkdir saved; prog completion zsh > saved/_prog; fpath=(~/saved $fpath); compinit -u -D',
    fish: 'mkdir saved; prog completion fish > saved/prog.fish; set -p fish_complete_path ~/saved',
    powershell: 'prog completion powershell > saved.ps1; . ./saved.ps1',
  };
  for (const [shell, load] of Object.entries(LOADS)) {
    inShell(shell as Shell, 'works from the first Tab on', { load }, async ({ enter }) => {
      expect(await enter('prog bu\t w\t')).to.eql(['build', 'web']);
    });
  }
});

describe("completion: beside other programs' completers", () => {
  const programs = { prog: program('prog'), second: program('second') };
  const files = { 'my notes.txt': '' };

  inShell(
    'nushell',
    'keeps the completer that was there',
    {
      programs,
      prelude: `cp bin/prog bin/third; $env.config.completions.external.completer = {|spans| [{ value: $"from-($spans.0)" }] }`,
    },
    async ({ enter }) => {
      expect(await enter('third f\t')).to.eql(['from-third']);
      expect(await enter('prog bu\t')).to.eql(['build']);
      expect(await enter('second bu\t')).to.eql(['build']);
    },
  );

  inShell(
    'nushell',
    "leaves other programs Nushell's paths",
    { files, prelude: 'cp bin/prog bin/third' },
    async ({ enter, type }) => {
      await type('third my\t', /notes\.txt`/);
      expect(await enter('')).to.eql(['my notes.txt']);
    },
  );

  inShell('nushell', 'leaves variables to Nushell', {}, async ({ enter, type }) => {
    await type('prog $env.SOME_VARI\t', /ABLE/);
    expect(await enter('')).to.eql(['its-value']);
  });

  inShell('nushell', 'follows an alias', { prelude: 'alias make = prog build' }, async ({ enter }) => {
    expect(await enter('make w\t')).to.eql(['build', 'web']);
  });
});

describe('completion: what only PowerShell has', () => {
  inShell(
    'powershell',
    'completes an item after a bare comma, unless it needs quotes',
    {},
    async ({ enter }) => {
      expect(await enter('prog --tags red,g\t')).to.eql(['--tags', 'red,green']);
      expect(await enter('prog --tags red,d\t')).to.eql(['--tags', 'red,d']);
    },
  );

  inShell('powershell', 'keeps the exit code of the last command', {}, async ({ enter }) => {
    expect(await enter("prog 'set'; $LASTEXITCODE = 7")).to.eql(['set']);
    expect(await enter('prog --out $LASTEXITCODE bu\t')).to.eql(['--out', '7', 'build']);
  });

  inShell(
    'powershell',
    'reads the reply in any code page',
    { prelude: '[Console]::OutputEncoding = [Text.Encoding]::Latin1' },
    async ({ enter }) => {
      expect(await enter('prog --pick f\t')).to.eql(['--pick', "fé 日本語!! ;&|<>#~ 'end'"]);
    },
  );

  inShell(
    'powershell',
    'offers a .cmd file nothing that cmd.exe would run',
    { prelude: 'Copy-Item bin/prog bin/prog.cmd' },
    async ({ enter }) => {
      expect(await enter('prog.cmd --pick a\t')).to.eql(['--pick', 'a b  c']);
      expect(await enter('prog.cmd --pick f\t')).to.eql(['--pick', 'f']);
    },
  );
});
