// The public API, as text, so that a change to it shows in review.
// After a change that is meant: `UPDATE_API=1 npx mocha spec/package/api.spec.ts`.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import ts from 'typescript';
import { FENCE } from '../support/page.js';
import { ROOT } from '../support/project.js';

const SNAPSHOT = join(ROOT, 'spec/package/api.txt');
const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const entries = Object.entries(exports).flatMap(([entry, { import: esm }]) =>
  esm ? [[`argwright${entry.slice(1)}`, join(ROOT, esm.types)]] : [],
);

const NOT_MANUAL = ['architecture.md', 'benchmark.md', 'messages.md'];

/** A page documents an export if it names the entry point, and its prose has the name as code: a function as a call. */
function documents(page: string, entry: string, name: string, isFunction: boolean) {
  const mention = new RegExp(`(?<![\\w./-])${name}${isFunction ? '[(<]' : '\\b'}`);
  const spans = page.replace(FENCE, '').match(/`[^`]+`/g) ?? [];
  return (entry === 'argwright' || page.includes(entry)) && spans.some((span) => mention.test(span));
}

describe('the public API', () => {
  let surface;

  before(() => {
    const program = ts.createProgram(
      entries.map(([, file]) => file),
      { module: ts.ModuleKind.NodeNext, types: [] },
    );
    const checker = program.getTypeChecker();
    surface = entries.flatMap(([entry, file]) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map((exported) => {
        const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
        return {
          entry,
          name: exported.name,
          isDocumented: symbol.getDocumentationComment(checker).length > 0,
          symbol,
        };
      }),
    );

    // An export's meaning includes every type of ours that it refers to.
    const reached = new Set(surface.map(({ symbol }) => symbol));
    surface.anys = [];
    const visit = (node) => {
      if (node.kind === ts.SyntaxKind.AnyKeyword) surface.anys.push(node.parent.getText());
      const found = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      const symbol = found && found.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
      const home = symbol && symbol.declarations?.[0];
      const isTopLevel =
        home &&
        ts.isSourceFile(ts.isVariableDeclaration(home) ? home.parent.parent.parent : (home.parent ?? home));
      if (isTopLevel && home.getSourceFile().fileName.includes('/dist/')) reached.add(symbol);
      ts.forEachChild(node, visit);
    };
    for (const symbol of reached) symbol.declarations.forEach(visit);
    const printer = ts.createPrinter({ removeComments: true });
    surface.declarations = [...reached]
      .sort((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)))
      .flatMap((symbol) =>
        symbol.declarations.map((node) =>
          printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()),
        ),
      );
  });

  it('is the same as its snapshot', () => {
    const names = entries.map(
      ([entry]) =>
        `${entry}: ${surface
          .filter((each) => each.entry === entry)
          .map(({ name }) => name)
          .sort()
          .join(', ')}`,
    );
    const text = `${names.join('\n')}\n\n${surface.declarations.join('\n')}\n`;
    if (process.env.UPDATE_API) writeFileSync(SNAPSHOT, text);
    expect(text).to.equal(readFileSync(SNAPSHOT, 'utf8'));
  });

  it('has no any', () => {
    expect(surface.anys).to.eql([]);
  });

  it('has a comment on every export', () => {
    expect(surface.filter(({ isDocumented }) => !isDocumented).map(({ name }) => name)).to.eql([]);
  });

  it('has each export in the manual', () => {
    const pages = readdirSync(join(ROOT, 'docs'))
      .filter((page) => page.endsWith('.md') && !NOT_MANUAL.includes(page))
      .map((page) => readFileSync(join(ROOT, 'docs', page), 'utf8'));
    const missing = surface.filter(({ entry, name, symbol }) => {
      const isFunction = Boolean(symbol.flags & ts.SymbolFlags.Function);
      return name !== 'default' && !pages.some((page) => documents(page, entry, name, isFunction));
    });
    expect(missing.map(({ entry, name }) => `${entry} ${name}`)).to.eql([]);
  });

  it('does not take a mere occurrence of a name for its documentation', () => {
    const counts = (text) => documents(text, 'argwright/types', 'file', true);
    expect(counts('`argwright/types` has `file()`.')).to.equal(true);
    for (const text of ['a file (or two)', '`file`', '`x.file()`', '`profile()`', '\n```ts\nfile();\n```\n'])
      expect(counts(`\`argwright/types\` has ${text}`), text).to.equal(false);
    expect(counts('Another entry point has `file()`.')).to.equal(false);
  });
});
