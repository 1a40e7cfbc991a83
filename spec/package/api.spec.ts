// The public API, as text, so that a change to it shows in review.
// After a change that is meant: `UPDATE_API=1 npx mocha spec/package/api.spec.ts`.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import ts from 'typescript';
import { ROOT } from '../support/project.js';

const SNAPSHOT = join(ROOT, 'spec/package/api.txt');
const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const entries = Object.entries(exports).flatMap(([entry, { import: esm }]) =>
  esm ? [[`argwright${entry.slice(1)}`, join(ROOT, esm.types)]] : [],
);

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

  it('has a comment on every export, and names each in the manual', () => {
    const manual = readdirSync(join(ROOT, 'docs'))
      .map((page) => readFileSync(join(ROOT, 'docs', page), 'utf8'))
      .join();
    expect(surface.filter(({ isDocumented }) => !isDocumented).map(({ name }) => name)).to.eql([]);
    expect(
      surface.filter(({ name }) => !new RegExp(`\\b${name}\\b`).test(manual)).map(({ name }) => name),
    ).to.eql([]);
  });
});
