import { readdirSync } from 'node:fs';
import { expect } from 'chai';
import { TABLES } from '../../scripts/messages.js';
import { MANIFEST, ROOT } from '../support/project.js';
import { LANGUAGES } from './support.js';

const ENGLISH = Object.entries<string>(Object.assign({}, ...Object.values(TABLES))).filter(
  ([id]) => !id.startsWith('dump-') || id === 'dump-help',
);

const blanksOf = (text: string) => [...new Set(text.match(/\{\w+\}/g))].sort();

/** What is typed, and so stays as it is. */
const TYPED =
  /npm (?:run \{script\} -- --dry-run|install yaml)|--[a-z-]+|\S+example\.com\S*|argwright\/yaml|package\.json|~\/\S+[a-z]|%\w+%|(?<![\w])\.[a-z]+|true or false|"false"|@@|\[a, b\]|\b\d{1,3}(?:[a-z]|[KM]i?B)\w*|\+02:00/g;
const typedIn = (text: string) => (text.match(TYPED) ?? []).flatMap((each) => each.split(' or '));

/** The names and the terms that every language may borrow. */
const BORROWED =
  /^(?:true|false|yes|no|on|off|null|npm|yaml|await|dotenv|completion|shell|tab|promise|windows|macos|node|typescript|url|json|toml|ini|utf|ipv|mib|ext|yyyy|mm|dd|ddthh|ssz|ms|en|em)$/;
/** English words that none of the languages has. */
const TELLTALE =
  /^(?:the|is|are|of|to|and|or|not|with|this|that|it|be|must|needs?|takes|expected|unknown|missing|value|key|write|put|cannot|from|than|line|word|quotes|command|show|read)$/;
/** Where a language's own word is the English one. */
const SAME = {
  de: 'value-port value-name completion-shell',
  es: 'error completion-shell prompt-no',
  fr: 'usage-options type-date value-date value-port completion-shell doc-synopsis doc-description doc-notes',
  it: 'value-file value-directory value-email value-host completion-shell prompt-no',
  'pt-BR': 'value-directory value-host completion-shell',
  'zh-CN': 'completion-shell',
  'zh-TW': 'completion-shell',
};

const wordsOf = (text: string) =>
  text
    .replace(TYPED, ' ')
    .replace(/\{\w+\}/g, ' ')
    .toLowerCase()
    .match(/\p{Script=Latin}{2,}/gu) ?? [];

/** A sentence's text in each of its forms, with its blanks unfilled. */
function formsOf(phrase, english: string): string[] {
  if (typeof phrase === 'string') return [phrase];
  return [1, 2, 5, 21].map((number) => {
    const blanks = blanksOf(english).map((blank) => [
      blank.slice(1, -1),
      { valueOf: () => number, toString: () => blank },
    ]);
    return phrase(Object.fromEntries(blanks));
  });
}

describe('the tables', () => {
  it('are all exported, and all checked here', () => {
    const files = readdirSync(`${ROOT}/lib/locales`).flatMap(
      (name) => /^[a-z]{2}(?:-\w+)?(?=\.ts$)/.exec(name) ?? [],
    );
    const exported = Object.keys(MANIFEST.exports).flatMap((path) => /locales\/(.+)/.exec(path)?.[1] ?? []);
    expect(files).to.have.members(Object.keys(LANGUAGES));
    expect(exported).to.have.members(Object.keys(LANGUAGES));
  });

  for (const [tag, table] of Object.entries(LANGUAGES)) {
    describe(tag, () => {
      /** The sentences for which `isWrong` holds. */
      const wrong = (isWrong: (text: string, english: string, id: string) => boolean) =>
        ENGLISH.flatMap(([id, english]) =>
          formsOf(table[id] ?? '', english).flatMap((text) =>
            isWrong(text, english, id) ? `${id}: ${text}` : [],
          ),
        );

      it('has every id, and no other', () => {
        expect(Object.keys(table), `translate each new sentence in lib/locales/${tag}.ts`).to.have.members(
          ENGLISH.map(([id]) => id),
        );
      });

      it('has the blanks of the English', () => {
        expect(wrong((text, english) => blanksOf(text).join() !== blanksOf(english).join())).to.eql([]);
      });

      it('keeps what is typed', () => {
        expect(wrong((text, english) => !typedIn(english).every((each) => text.includes(each)))).to.eql([]);
      });

      it('has no English left', () => {
        const same = SAME[tag]?.split(' ') ?? [];
        const isLatin = !/^(?:ru|ja|ko|zh)/.test(tag);
        const isLeft = (word: string) => (isLatin ? TELLTALE.test(word) : !BORROWED.test(word));
        const isCopy = (text, english, id) =>
          text === english && wordsOf(text).length > 0 && !same.includes(id);
        expect(wrong((text, english, id) => isCopy(text, english, id) || wordsOf(text).some(isLeft))).to.eql(
          [],
        );
      });

      it('quotes with its own marks', () => {
        expect(wrong((text) => /'\{\w+\}'/.test(text))).to.eql([]);
      });
    });
  }

  it('choose the form of a count by the rules of the language', () => {
    const more = (tag, count) => LANGUAGES[tag]['more-issues']({ count });
    expect([1, 3, 11, 21].map((count) => more('ru', count).split(' ').at(-1))).to.eql([
      'ошибка',
      'ошибки',
      'ошибок',
      'ошибка',
    ]);
    expect([1, 2, 1e6].map((count) => more('fr', count))).to.eql([
      '... et 1 autre',
      '... et 2 autres',
      '... et 1000000 autres',
    ]);
  });
});
