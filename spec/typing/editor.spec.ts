// What an editor shows of the built package.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import ts from 'typescript';
import { project } from '../support/project.js';
import { CLEAN, typeCheck } from '../support/typescript.js';

const SOURCE = `import { Parser, option, positional } from 'argwright';
export const parser = new Parser().addArgument('--jobs').type('int');
export const functions = [Parser.from, option, positional];
parser.`;

const LEAD = `import { Parser, option, positional } from 'argwright';
declare const parser: Parser;
`;

describe('an editor', () => {
  let listed: string[];
  /** The name of each signature that a program can call, with its comment and its examples. */
  let signatures: { name: string; comment: string; examples: string[] }[];

  before(() => {
    const file = join(project({ 'a.ts': SOURCE }), 'a.ts');
    const service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      getCompilationSettings: () => ({
        strict: true,
        module: ts.ModuleKind.NodeNext,
        lib: ['lib.es2023.d.ts'],
        types: [],
      }),
      getScriptFileNames: () => [file],
      getScriptVersion: () => '1',
      getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(readFileSync(path, 'utf8')),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
    });
    listed = service.getCompletionsAtPosition(file, SOURCE.length, {}).entries.map(({ name }) => name);

    const program = service.getProgram();
    const checker = program.getTypeChecker();
    const [, parser, functions] = program.getSourceFile(file)
      .statements as ts.NodeArray<ts.VariableStatement>;
    const valueOf = ({ declarationList }: ts.VariableStatement) =>
      declarationList.declarations[0].initializer;
    const members = checker.getTypeAtLocation(valueOf(parser)).getProperties();
    const named = [
      ...members.map((member) => [member.name, checker.getTypeOfSymbol(member)] as const),
      ...(valueOf(functions) as ts.ArrayLiteralExpression).elements.map(
        (node) => [node.getText(), checker.getTypeAtLocation(node)] as const,
      ),
    ];
    signatures = named.flatMap(([name, type]) =>
      type
        .getCallSignatures()
        .filter((signature) => !signature.getJsDocTags().some((tag) => tag.name === 'deprecated'))
        .map((signature) => ({
          name,
          comment: ts.displayPartsToString(signature.getDocumentationComment(checker)),
          examples: signature
            .getJsDocTags()
            .filter((tag) => tag.name === 'example')
            .map((tag) => ts.displayPartsToString(tag.text)),
        })),
    );
  });

  it('lists the verbs and modifiers, and no name that only points to its replacement', () => {
    expect(listed).to.include.members(['addArgument', 'defaults', 'run']);
    const foreign = ['option', 'argument', 'command', 'parse', 'description', 'version', 'alias', 'default'];
    expect(listed.filter((name) => foreign.includes(name))).to.eql([]);
  });

  it('has a comment and an example that calls it, for every verb and modifier', () => {
    expect(signatures).to.have.length.above(60);
    const lacking = signatures.filter(
      ({ name, comment, examples }) => !comment || !examples.some((code) => code.includes(`${name}(`)),
    );
    expect(lacking.map(({ name }) => name)).to.eql([]);
  });

  it('has examples that compile', () => {
    const files = signatures.flatMap(({ name, examples }, place) =>
      examples.map((code, count) => [`${name}-${place}-${count}.ts`, LEAD + code]),
    );
    const folder = project(Object.fromEntries(files));
    expect(typeCheck(files.map(([file]) => join(folder, file)))).to.eql(CLEAN);
  });
});
