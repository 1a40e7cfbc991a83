import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { FENCE } from '../../support/page.js';
import { ENTRY_POINTS, ROOT } from '../../support/project.js';
import { LANGUAGES, useBrowser } from './site.js';

const defining = (chain: string, before = '') =>
  `import { Parser } from 'argwright';\n${before}\nexport default new Parser({ name: 'tool' })${chain};`;

describe('the playground', () => {
  const visit = useBrowser();
  const at = (selector: string) => visit.page.locator(`.playground ${selector}`);
  const input = () => at('.line input');

  /** What is on the screen, once it answers the last change. */
  async function shown() {
    await at('.screen[aria-busy="false"]').waitFor();
    const text = async (selector: string) => (await at(selector).allTextContents()).join('');
    return {
      printed: await text('.printed'),
      values: await text('.values'),
      problem: await text('.problem'),
      exit: await text('.exit'),
    };
  }

  async function open(fields: Record<string, string> = {}) {
    await visit.page.goto(`/playground.html#${new URLSearchParams(fields)}`);
    return shown();
  }

  async function type(line: string) {
    await input().fill(line);
    return shown();
  }

  async function edit(code: string) {
    await at('.cm-content').press('ControlOrMeta+a');
    await visit.page.keyboard.insertText(code);
    return shown();
  }

  /** Presses Tab, and gives the line once it has changed. */
  async function tab(line: string, cursor = line.length) {
    await type(line);
    await input().evaluate((field, place) => field.setSelectionRange(place, place), cursor);
    await input().press('Tab');
    await visit.page.waitForFunction(
      `document.querySelector('.line input').value !== ${JSON.stringify(line)}`,
    );
    return input().inputValue();
  }

  it('shows the values, the help or a caret under a typo, as the line is typed', async () => {
    expect((await open()).values).to.include('size: [ 1280, 720 ]');
    expect((await type('a.mp4 -j 8')).values).to.include('jobs: 8');
    expect((await type('--help')).printed).to.match(/^usage: enc .*Encode a video\./s);

    const { printed, values, exit } = await type('a.mp4 --codek');
    expect(printed).to.include("  enc a.mp4 --codek\n            ^^^^^^^ did you mean '--codec'?");
    expect({ values, exit }).to.eql({ values: '', exit: 'exit code 2' });
    const colourOf = (selector: string) => at(selector).evaluate((each) => getComputedStyle(each).color);
    expect(await colourOf('.printed span >> nth=0')).not.to.equal(await colourOf('.printed'));
  });

  it('keeps the caret under its word after wide characters', async () => {
    await open({ line: '日本語の動画.mp4 --codek' });
    const [word, caret] = await at('.printed').evaluate((block) =>
      ['--codek', '^'].map((text) => {
        const nodes = [...block.querySelectorAll('span')].flatMap((span) => [...span.childNodes]);
        const node = nodes.findLast((each) => each.nodeValue?.includes(text));
        const range = document.createRange();
        range.setStart(node, node.nodeValue.indexOf(text));
        range.setEnd(node, node.length);
        return range.getClientRects()[0].left;
      }),
    );
    expect(caret).to.be.closeTo(word, 1);
  });

  it('has presets whose first line is good, and whose other lines are answered', async () => {
    await open();
    const titles = await at('[name=preset] option').allTextContents();
    expect(titles.length).to.be.above(2);
    for (const label of titles) {
      await at('[name=preset]').selectOption({ label });
      const first = await shown();
      expect(first, label).to.include({ problem: '', exit: '' });
      expect(first.values, label).to.match(/^\{/);
      for (const button of (await at('.tries button').all()).slice(1)) {
        await button.click();
        const { printed, problem } = await shown();
        expect(problem + printed, label).to.match(/^(usage|error|done): /);
      }
    }
  });

  it('completes on Tab', async () => {
    await open();
    expect(await tab('a --cod')).to.equal('a --codec ');
    expect(await tab('a --codec=v')).to.equal('a --codec=vp9 ');
    expect(await tab('a --jo 4', 6)).to.equal('a --jobs 4');
    expect(await tab('a --v')).to.equal('a --ver');
    expect(await at('.menu b').allTextContents()).to.have.members(['--verbose', '--version']);
    await at('.menu button').filter({ hasText: 'say more' }).click();
    expect(await input().inputValue()).to.equal('a --verbose ');

    await at('[name=preset]').selectOption('commands');
    expect(await tab('do')).to.equal('done ');
    expect(await tab('done "Call t')).to.equal('done Call\\ the\\ bank ');
    expect((await shown()).printed).to.equal('done: Call the bank');
  });

  it('lets the keyboard leave the line, after Escape', async () => {
    await open();
    await input().press('Tab');
    expect(await at('.line input:focus').count()).to.equal(1);
    await input().press('Escape');
    await input().press('Tab');
    expect(await at('.line button:focus').count()).to.equal(1);
  });

  it('runs what is typed in the editor, and says what is wrong with it', async () => {
    await open({ line: '--n 2' });
    const typed = defining(".addArgument('--n').type((word: string): number => Number(word) * 2)");
    expect((await edit(typed)).values).to.equal('{ n: 4 }');
    expect(await at('.prompt').textContent()).to.equal('$ tool');
    for (const [code, problem] of [
      ['const a = ;', /^SyntaxError: .*\(1:11\)/],
      ['const a = 1;', /^There is no parser/],
      [defining(".addArgument('--a').addArgument('--a')"), /^DefinitionError: .*--a/],
      ["import 'left-pad';", /^The playground cannot import 'left-pad'/],
      [defining('', 'process.cwd();'), /^This program needs Node/],
    ] as const)
      expect((await edit(code)).problem).to.match(problem);
    expect((await edit(defining(".addArgument('--n').addArgument('[file]')"))).printed).to.include('nargs(');
  });

  it('runs a whole program, such as the first of the README', async () => {
    const blocks = [...readFileSync(join(ROOT, 'README.md'), 'utf8').matchAll(FENCE)];
    const code = blocks.find(([, , language]) => language === 'ts')[4];
    expect((await open({ code, line: '--help' })).printed).to.match(/^usage: /);

    const program = `#!/usr/bin/env node
      import { Parser } from 'argwright';
      import { completion } from 'argwright/completion';
      await new Parser({ name: 'hi' }).use(completion()).addArgument('--name')
        .handler(({ name }) => console.log('hi', name)).run();`;
    await edit(program);
    expect(await tab('--na')).to.equal('--name ');
    expect((await type('--name you')).printed).to.equal('hi you');
  });

  it('can import every entry point', async () => {
    const code = defining('', ENTRY_POINTS.map((name) => `import '${name}';`).join('\n'));
    expect(await open({ code, line: '' })).to.include({ problem: '', values: '{}' });
  });

  it('speaks each language that the package exports', async () => {
    const { Parser } = await import(ENTRY_POINTS[0]);
    await open({ code: defining(''), line: '--x' });
    const tags = await at('[name=language] option').evaluateAll((all) => all.map(({ value }) => value));
    expect(tags.filter((tag) => tag !== 'en')).to.eql(LANGUAGES);
    for (const tag of [...LANGUAGES, 'en']) {
      if (LANGUAGES.length > 0) await at('[name=language]').selectOption(tag);
      const messages = tag === 'en' ? undefined : (await import(`argwright/locales/${tag}`)).default;
      const { error } = new Parser({ name: 'tool', messages, color: false, width: 100 }).tryParse('--x');
      expect((await shown()).printed, tag).to.equal(error.format());
    }
  });

  it('keeps its state in a link', async () => {
    const { page } = visit;
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await open({ preset: 'rules', lang: LANGUAGES.at(-1) ?? 'en' });
    await edit(defining(".addArgument('words').nargs('*').help('100% é & #1 + 日本')"));
    const before = await type('"a & b" --help');
    await at('header button').click();
    await page.getByText('Copied').waitFor();
    const link = await page.evaluate('navigator.clipboard.readText()');

    await page.goto('about:blank');
    await page.goto(link);
    expect(await shown()).to.eql(before);
    expect(before.printed).to.include('100% é & #1 + 日本');
    expect(await input().inputValue()).to.equal('"a & b" --help');
  });

  it('opens a damaged link, and refuses a definition that is too long', async () => {
    await visit.page.goto('/playground.html#preset=gone&lang=xx&line=a%E0%A');
    expect((await shown()).printed + (await shown()).values).to.include("input: 'a");
    expect((await edit('//'.padEnd(50_001, 'x'))).problem).to.equal(
      'A definition may have 50000 characters.',
    );
  });

  it('stays usable beside an endless loop, and stops it', async () => {
    const code = defining(".addArgument('word').handler(({ word }) => { while (word === 'spin'); })");
    await open({ code, line: 'a' });
    expect((await type('spin')).problem).to.match(/^Stopped after 3 seconds/);
    expect((await type('b')).values).to.equal("{ word: 'b' }");

    await visit.page.goto('about:blank');
    const endless = "for (;;) { console.log('again'); postMessage(1); }";
    expect((await open({ code: endless })).problem).to.match(/^Stopped/);
    await at('[name=preset]').selectOption('options');
    expect((await shown()).values).to.include('in.mp4');
    expect(await visit.page.locator('iframe').count()).to.equal(1);
  });

  it('keeps the code of a link from the page, its storage and the network', async () => {
    const url = `${visit.origin}/from-the-sandbox.js`;
    const tries = `
      const works = async (step) => { try { await step(); return true; } catch { return false; } };
      console.log(origin, typeof document, await works(() => indexedDB.open('a')),
        await works(() => fetch('${url}', { mode: 'no-cors' })), await works(() => importScripts('${url}')));`;
    expect((await open({ code: defining('', tries), line: '' })).printed).to.equal(
      'null undefined false false false',
    );
    expect(visit.requests).to.include('/playground.html').and.not.include('/from-the-sandbox.js');
  });

  it('shows markup as text', async () => {
    const text = '<i>{{1+1}}</i>';
    const code = `import { Parser } from 'argwright';
      export default new Parser({ name: '${text}' }).addArgument('word').choices('${text}', 'b').help('${text}');`;
    expect((await open({ code, line: `'${text}'` })).values).to.include(text);
    expect((await type(`'${text}x'`)).printed).to.include(`${text}x`);
    await type('');
    await input().press('Tab');
    await at('.menu').waitFor();
    expect(await at('.menu b').allTextContents()).to.include(text);
    expect(await at('i').count()).to.equal(0);
  });

  it('fits a phone, and wraps help to its width', async () => {
    await visit.page.setViewportSize({ width: 375, height: 700 });
    await open({ line: '--help' });
    const overflowOf = (element) => element.scrollWidth - element.clientWidth;
    expect(await visit.page.locator('html').evaluate(overflowOf)).to.equal(0);
    expect(await at('.printed').evaluate(overflowOf)).to.equal(0);
  });
});
