import { expect } from 'chai';
import { toMarkdown } from '../../lib/docs/index.js';
import { prompting } from '../../lib/prompt/index.js';
import { widthOf } from '../../lib/report/width.js';
import { wrap } from '../../lib/report/wrap.js';
import { file } from '../../lib/types/index.js';
import { errorOf, issueOf, prog, textOf } from '../support/parse.js';
import { LANGUAGES, shop } from './support.js';

const { de, fr, ja } = LANGUAGES;
const sentencesOf = (table) =>
  Object.values(table).filter((each): each is string => typeof each === 'string' && each.length > 9);

describe('a translated screen', () => {
  for (const [tag, messages] of Object.entries(LANGUAGES)) {
    it(`fits, and has its caret under the word, in ${tag}`, () => {
      for (const width of [40, 80]) {
        const parser = shop({ messages, width });
        for (const line of `${textOf(parser, '-h')}\n${textOf(parser, 'add -h')}`.split('\n'))
          expect(widthOf(line), line).to.be.at.most(width);
        expect(errorOf(parser, 'list 日本 --al').format()).to.match(
          /\n {2}shop list 日本 --al\n {17}\^{4}\s/,
        );
      }
    });

    it(`takes its own yes and no and the English ones, in ${tag}`, async () => {
      const read = async (answer) => {
        const parser = prog({ messages }).use(prompting({ ask: () => answer }));
        return (await parser.addArgument('--sure').type('boolean').required().parseAsync([], { env: {} }))
          .sure;
      };
      const [yes, no] = [messages['prompt-yes'], messages['prompt-no']] as string[];
      const bare = (word) => word.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
      for (const answer of [yes, yes[0], yes.toUpperCase(), bare(yes), 'yes', 'y'])
        expect(await read(answer), answer).to.equal(true);
      for (const answer of [no, no[0], bare(no), 'no', 'n'])
        expect(await read(answer), answer).to.equal(false);
    });
  }

  for (const tag of ['ja', 'zh-CN', 'zh-TW']) {
    it(`neither starts a line with a closing mark nor ends one with an opening mark, in ${tag}`, () => {
      for (const word of ['--x', '名前', 'a'.repeat(38), 'b'.repeat(78)]) {
        const text = sentencesOf(LANGUAGES[tag])
          .join('\n')
          .replace(/\{\w+\}/g, word);
        for (const width of [40, 80]) {
          const lines = wrap(text, width);
          expect(
            lines.filter(
              (line) =>
                /^[、。，：；？」”）ーっゃゅょッャュョ]|[「“（]$/.test(line) ||
                (widthOf(line) > width && !line.includes('://')),
            ),
          ).to.eql([]);
        }
      }
    });
  }

  it('keeps the words of Korean whole', () => {
    for (const text of sentencesOf(LANGUAGES.ko)) expect(wrap(text, 40).join(' ')).to.equal(text.trimEnd());
  });

  it("has the language's commas, quotation marks, notes and placeholders", () => {
    const parser = shop({ messages: ja, width: 200 });
    expect(textOf(parser, '-h'))
      .to.include('（整数。1 以上 64 以下。既定値: 4。環境変数: SHOP_JOBS）')
      .and.include('--to ホスト[:ポート]')
      .and.include('-D キー=ファイル|DATE')
      .and.include('（[no-]ro、out=ファイル。複数回指定可）')
      .and.include('--config ファイル');
    expect(errorOf(parser, 'lst').format()).to.include('もしかして「list」ですか？');
    expect(issueOf(parser, '--url ftp://a list').message).to.match(/: http、https$/);
    expect(issueOf(parser, 'add x --color blue').message).to.include('（red、green）');
    expect(toMarkdown(parser)).to.include('## 環境変数').and.include('（整数。1 以上');
  });

  it('keeps a placeholder that the program gave to a type', () => {
    const parser = prog({ messages: de })
      .addArgument('-i')
      .type({ ...file(), placeholder: 'IN' })
      .addArgument('-o')
      .type(file());
    expect(parser.formatHelp()).to.include('[-i IN] [-o DATEI]');
  });

  it("shows a word's no-break space as an escape, but not those of French", () => {
    expect(issueOf(shop({ messages: fr }), ['list', '--all\xa0']).message).to.equal(
      'option «\xa0--all\\u00a0\xa0» inconnue (contient une espace insécable)',
    );
  });
});
