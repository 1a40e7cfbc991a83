// Lets the other entry points use the core's own modules. A copy of them would cost each program the time to
// read them twice, and would break `instanceof`. They travel on a hidden property of `Parser`, so that the
// package exports nothing but its public names.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const TABLE = "Symbol.for('argwright.internals')";
const EXPORTED = /^export (?:async |abstract )?(?:function|const|class) (\w+)/gm;

/** An esbuild plugin that stands in for `coreModules`, and the names that the bundles turn out to use. */
export function borrowFromCore(coreModules) {
  const homes = new Map();
  for (const path of coreModules) {
    for (const [, name] of readFileSync(path, 'utf8').matchAll(EXPORTED)) {
      if (homes.has(name)) throw new Error(`${homes.get(name)} and ${path} both export ${name}: rename one`);
      homes.set(name, path);
    }
  }

  const standIn = [
    "import { Parser as Lender } from './index.js';",
    `const borrow = (mark) => Lender[${TABLE}][mark.slice(1)];`,
    ...[...homes.keys()].map((name) => `export const ${name} = /* @__PURE__ */ borrow('&${name}');`),
  ].join('\n');
  const borrowed = new Map();
  return {
    borrowed,
    /** Notes the names that are left in a bundle, after esbuild has dropped the unused ones. */
    record(code) {
      for (const [, name] of code.matchAll(/"&(\w+)"/g))
        if (homes.has(name)) borrowed.set(name, homes.get(name));
    },
    plugin: {
      name: 'borrow-from-core',
      setup(bundler) {
        bundler.onResolve({ filter: /^\./ }, ({ path, resolveDir, namespace }) => {
          if (namespace === 'core') return { path, external: true };
          const isCore = coreModules.includes(join(resolveDir, path.replace(/\.js$/, '.ts')));
          return isCore ? { path: 'core', namespace: 'core' } : undefined;
        });
        bundler.onLoad({ filter: /./, namespace: 'core' }, () => ({ contents: standIn }));
      },
    },
  };
}

/** A rewrite of the core's `index.ts` that puts the borrowed names on `Parser`. */
export function lendFromCore(borrowed) {
  const imports = [...borrowed].map(([name, path]) => `import { ${name} } from ${JSON.stringify(path)};`);
  const lending = `
    import { Parser as Lender } from './define/parser.js';
    ${imports.join('\n')}
    Object.defineProperty(Lender, ${TABLE}, { value: { ${[...borrowed.keys()].join(', ')} } });`;
  return (source, path) => (/lib[\\/]index\.ts$/.test(path) ? source + lending : source);
}
