import { join } from 'node:path';
import { expect } from 'chai';
import { toArgv } from '../../lib/argv/index.js';
import { saveConfig } from '../../lib/config/index.js';
import { toManPage } from '../../lib/docs/index.js';
import { DefinitionError, Parser } from '../../lib/index.js';
import { localized, pickLocale } from '../../lib/locales/index.js';
import { invoke } from '../../lib/testing/index.js';
import { codesOf, errorOf, issueOf, prog, textOf } from '../support/parse.js';
import { scratch } from '../support/scratch.js';
import { LANGUAGES, shop } from './support.js';

const { de, ja } = LANGUAGES;
const GERMAN = { LANG: 'de_DE.UTF-8' };
const tagsOf = (...tags: string[]) => Object.fromEntries(tags.map((tag) => [tag, tag]));

describe('localized', () => {
  const { DateTimeFormat } = Intl;
  const { env } = process;
  let asked = 0;
  beforeEach(() => {
    asked = 0;
    process.env = {};
    Intl.DateTimeFormat = function () {
      asked++;
      return { resolvedOptions: () => ({ locale: 'ja-JP' }) };
    } as never;
  });
  afterEach(() => {
    Intl.DateTimeFormat = DateTimeFormat;
    process.env = env;
  });

  for (const [variables, expected] of [
    [{ LANG: 'de_AT.UTF-8' }, 'de'],
    [{ LANG: 'de_DE@euro' }, 'de'],
    [{ LANG: 'pt_PT' }, 'pt-BR'],
    [{ LANG: 'zh' }, 'zh-CN'],
    [{ LANG: 'zh_SG' }, 'zh-CN'],
    [{ LANG: 'zh_HK.UTF-8' }, 'zh-TW'],
    [{ LANG: 'zh-Hant' }, 'zh-TW'],
    [{ LANG: 'zh-Hans-HK' }, 'zh-CN'],
    [{ LANG: 'es-419' }, 'es'],
    [{ LANG: 'de', LC_MESSAGES: 'fr' }, 'fr'],
    [{ LANG: 'de', LC_MESSAGES: 'fr', LC_ALL: 'it' }, 'it'],
    [{ LANG: 'de', LC_ALL: '' }, 'de'],
    [{ LANG: 'de', LC_ALL: 'sv_SE' }, undefined],
    [{ LANG: 'de', LANGUAGE: 'sv::ru:fr' }, 'ru'],
    [{ LANG: 'de', LANGUAGE: 'sv' }, 'de'],
    [{ LANG: 'de', LANGUAGE: 'en_GB:fr' }, undefined],
    [{ LANGUAGE: 'ko' }, 'ko'],
    [{}, 'ja'],
    ...['C', 'POSIX', 'C.UTF-8'].map((LANG) => [{ LANG, LANGUAGE: 'de' }, undefined]),
    ...['', 'xx', 'deu', 'dexter', '_', '../de', '__proto__', 'constructor'].map((LANG) => [
      { LANG },
      undefined,
    ]),
  ] as [Record<string, string>, string][]) {
    it(`gives ${expected ?? 'English'} for ${JSON.stringify(variables)}`, () => {
      expect(pickLocale(tagsOf(...Object.keys(LANGUAGES)), { env: variables })).to.equal(expected);
      const title = LANGUAGES[expected]?.error ?? 'error:';
      expect(
        errorOf(prog().use(localized(LANGUAGES)), '-x', variables)
          .format()
          .split(' ')[0],
      ).to.equal(title);
    });
  }

  it('prefers the region, then a tag without one, and never the other Chinese', () => {
    const pick = (LANG, ...tags) => pickLocale(tagsOf(...tags), { env: { LANG } });
    expect(['pt_BR', 'pt_AO'].map((LANG) => pick(LANG, 'pt-PT', 'pt', 'ptBR'))).to.eql(['ptBR', 'pt']);
    expect([pick('zh_TW', 'zhCN'), pick('zh_CN', 'zhCN'), pickLocale({ de })]).to.eql([
      undefined,
      'zhCN',
      undefined,
    ]);
  });

  it('asks the system only when a sentence is needed, and never under invoke', async () => {
    const parser = shop().use(localized({ ja }));
    parser.parseArgs('--no-config add x --color red');
    expect((await invoke(parser, '-x')).stderr).to.match(/^error: /);
    expect(asked).to.equal(0);
    expect(textOf(parser, 'add -h')).to.match(/^使用法: /);
    expect(asked).to.equal(1);
    expect(prog().use(localized({ de })).formatHelp()).to.match(/^usage: /);
  });

  it('keeps the language of each parse, whenever its text is asked for', () => {
    const parser = shop().use(localized({ de, ja }));
    const errors = ['de', 'ja', 'C', 'de'].map((LANG) => errorOf(parser, 'add', { LANG }));
    expect(errors.map((error) => error.format().split(' ')[0])).to.eql([
      'Fehler:',
      'エラー:',
      'error:',
      'Fehler:',
    ]);
    parser.addArgument('--late');
    expect(textOf(parser, '-h', GERMAN)).to.include('--late');
  });

  it("yields to the program's messages, and to a command's", () => {
    const parser = prog({ messages: { error: 'Oje:' } })
      .use(localized({ de }))
      .addCommand('a', {}, () => new Parser({ messages: { usage: 'So:' } }));
    expect(errorOf(parser, 'a -x', GERMAN).format()).to.match(
      /^Oje: unbekannte Option „-x“\n.*\nSo: prog a/s,
    );
  });

  it("words the options of plugins, unless the program has changed one's help", () => {
    const parser = shop({ width: 200 }).use(localized({ de }));
    parser.getArgument('--config').help('mine');
    expect(textOf(parser, '-h', GERMAN))
      .to.include(de['prompt-help'])
      .and.include(de['dump-help'])
      .and.match(/--config \S+ +mine/);
    expect(textOf(parser, 'completion', GERMAN)).to.include('So schalten Sie');
  });

  it("follows the process's variables where there is no parse", async () => {
    process.env = GERMAN;
    const parser = shop().use(localized({ de }));
    expect(parser.formatHelp()).to.match(/^Aufruf: /);
    expect(toManPage(parser)).to.include('.SH "BEZEICHNUNG"');
    expect(toArgv(parser, parser.parseArgs('--no-config -j 2 list'))).to.include('list');
    const error = await saveConfig(join(scratch({}), 'a.toml'), { jobs: 99 }, { parser }).catch(
      (thrown) => thrown,
    );
    expect(error.message).to.include('1 bis 64 erwartet');
  });

  it('changes nothing that programs read', () => {
    const parser = shop().use(localized({ de }));
    const both = (read) => expect(read(GERMAN)).to.eql(read({ LANG: 'C' }));
    both((env) => textOf(parser, '-j 2 --no-config --dump-config list', env));
    both((env) => codesOf(parser, '-j 0 add --colr', env));
    both((env) =>
      textOf(parser, '--argwright-complete fish --', env).replace(/^(\w+\t[^\t\n]*)\t.*/gm, '$1'),
    );
    expect(issueOf(parser, '-j 0 list', GERMAN)).to.include({ code: 'invalid-value', key: 'jobs' });
  });

  it('refuses what is no object of tables', () => {
    for (const tables of [undefined, null, de, [de], { german: de }])
      expect(() => localized(tables as never)).to.throw(DefinitionError, 'keyed by language');
    for (const table of [undefined, null, { default: de }])
      expect(() => localized({ de: table } as never)).to.throw(DefinitionError, 'pass the default export');
  });
});
