// The names that a program can write against the built package, one to a line.
import { join } from 'node:path';
import ts from 'typescript';
import { ENTRY_POINTS, ROOT } from '../support/project.js';

const OPTIONS = { module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts'], types: [], strict: true };

/** Private members, and those such as `~types` that only carry types from one call to the next. */
const isHidden = (name: string) => /^[~#]/.test(name) && name !== '~standard';
const isOurs = (symbol: ts.Symbol) =>
  symbol.declarations?.some((node) => !node.getSourceFile().fileName.includes('/typescript/lib/')) ?? true;

function declarationsOf(entry: string) {
  const from = join(ROOT, 'program.ts');
  return ts.resolveModuleName(entry, from, OPTIONS, ts.sys, undefined, undefined, ts.ModuleKind.ESNext)
    .resolvedModule.resolvedFileName;
}

/**
 * Each export (`argwright Parser`), each member of one (`argwright Settings.width`), and each word that either may
 * be (`argwright IssueCode = conflict`).
 */
export function publicNames() {
  const files = ENTRY_POINTS.map(declarationsOf);
  const program = ts.createProgram(files, OPTIONS);
  const checker = program.getTypeChecker();
  const names = new Set<string>();

  function addType(path: string, type: ts.Type, depth: number) {
    for (const each of type.isUnion() ? type.types : [type]) {
      if (each.isStringLiteral()) names.add(`${path} = ${each.value}`);
      if (depth === 0 || !(each.flags & ts.TypeFlags.StructuredType) || checker.isArrayLikeType(each))
        continue;
      for (const member of checker.getPropertiesOfType(each)) {
        if (isHidden(member.name) || member.name === 'prototype' || !isOurs(member)) continue;
        names.add(`${path}.${member.name}`);
        const memberType = checker.getNonNullableType(checker.getTypeOfSymbol(member));
        // A type with a name of its own is listed under that name.
        const isInline = !memberType.aliasSymbol && !memberType.isClassOrInterface();
        if (isInline) addType(`${path}.${member.name}`, memberType, depth - 1);
      }
    }
  }

  ENTRY_POINTS.forEach((entry, place) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(files[place]));
    for (const exported of checker.getExportsOfModule(module)) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const path = `${entry} ${exported.name}`;
      names.add(path);
      if (symbol.flags & ts.SymbolFlags.Type) addType(path, checker.getDeclaredTypeOfSymbol(symbol), 2);
      if (symbol.flags & ts.SymbolFlags.Value)
        addType(`${path} (static)`, checker.getTypeOfSymbol(symbol), 1);
    }
  });
  return [...names].sort();
}

/** The exports that exist at run time. */
export async function valueNames() {
  const lists = ENTRY_POINTS.map(async (entry) =>
    Object.keys(await import(entry)).map((name) => `${entry} ${name} (value)`),
  );
  return (await Promise.all(lists)).flat();
}
