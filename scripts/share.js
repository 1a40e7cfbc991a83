// Lets the other bundles use the core's own modules. A copy of them would cost each program the time to read them
// twice, and would break `instanceof`. They travel on a hidden property of `Parser`, so that the package exports
// nothing but its public names.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const TABLE = "Symbol.for('argwright.internals')";

/** How an entry point gets the table. By the package's name, so that it finds the same core as the program. */
export const FROM_PACKAGE = `import { Parser as Lender } from 'argwright'; const lent = Lender[${TABLE}]();`;
/** `report.cjs` imports nothing: it is one function, from the table to its own exports. */
export const FROM_ARGUMENT = 'const lent = coreModules;';
export const AS_FUNCTION = {
  format: 'iife',
  globalName: 'report',
  banner: { js: 'module.exports = (coreModules) => {' },
  footer: { js: 'return report; };' },
};

function namesIn(path, kinds = 'function|const|class') {
  const declarations = readFileSync(path, 'utf8').matchAll(
    new RegExp(`^export (?:async |abstract )?(?:${kinds}) (\\w+)`, 'gm'),
  );
  return [...declarations].map(([, name]) => name);
}

/** An esbuild plugin that answers every import of one of `modules` with one module that has `contents`. */
function standIn(modules, contents, resolveDir) {
  return {
    name: 'stand-in',
    setup(bundler) {
      bundler.onResolve({ filter: /^\./, namespace: 'file' }, ({ path, resolveDir: from }) =>
        modules.includes(join(from, path.replace(/\.js$/, '.ts')))
          ? { path: 'core', namespace: 'stand-in' }
          : undefined,
      );
      bundler.onLoad({ filter: /./, namespace: 'stand-in' }, () => ({ contents, resolveDir }));
    },
  };
}

/** Finds out which of the core's names the other bundles use, and has the core offer just those. */
export class Lender {
  homes = new Map();
  borrowed = new Set();

  constructor(modules) {
    this.modules = modules;
    for (const path of modules) {
      for (const name of namesIn(path)) {
        if (this.homes.has(name))
          throw new Error(`${this.homes.get(name)} and ${path} both export ${name}: rename one`);
        this.homes.set(name, path);
      }
    }
  }

  /** The plugin for a bundle that borrows. The `&` marks each name for `note`. */
  plugin(prelude) {
    const names = [...this.homes.keys()].map(
      (name) => `export const ${name} = /* @__PURE__ */ borrow('&${name}');`,
    );
    return standIn(
      this.modules,
      [prelude, 'const borrow = (mark) => lent[mark.slice(1)];', ...names].join('\n'),
    );
  }

  /** Notes the names that are left in a bundle, after esbuild has dropped the unused ones. */
  note(bundled) {
    for (const [, name] of bundled.code.matchAll(/"&(\w+)"/g))
      if (this.homes.has(name)) this.borrowed.add(name);
    return bundled;
  }

  /** A rewrite of the core's `index.ts` that puts those names on `Parser`. */
  lend = (source, path) => {
    if (!/lib[\\/]index\.ts$/.test(path)) return source;
    const names = [...this.borrowed];
    return `${source}
      import { Parser as Lender } from './define/parser.js';
      ${names.map((name) => `import { ${name} } from ${JSON.stringify(this.homes.get(name))};`).join('\n')}
      Lender[${TABLE}] = () => ({ ${names.join(', ')} });`;
  };
}

/** The source of a module that exports all the functions of `modules`. */
export function exporting(modules) {
  return modules
    .map((path) => `export { ${namesIn(path, 'function').join(', ')} } from ${JSON.stringify(path)};`)
    .join('\n');
}

/** The plugin that replaces each function of `modules` in the core by one that loads `report.cjs` and calls it. */
export function deferring(modules, requireName) {
  const functions = modules.flatMap((path) => namesIn(path, 'function'));
  const contents = `
    import { Parser } from './define/parser.js';
    import { isBundled, loadInstalled } from './host/load.js';
    let report;
    const load = () => (isBundled() ? ${requireName}('./report.cjs') : loadInstalled('./report.cjs'))(Parser[${TABLE}]());
    const later = (name) => (...given) => (report ??= load())[name](...given);
    ${functions.map((name) => `export const ${name} = /* @__PURE__ */ later('${name}');`).join('\n')}`;
  return standIn(modules, contents, join(import.meta.dirname, '../lib'));
}
