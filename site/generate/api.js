// The API reference: TypeDoc reads the declarations that ship, so it shows what an editor shows.
import { join, resolve } from 'node:path';
import { Application, ReflectionKind } from 'typedoc';
import { API_SIDEBAR, ENTRY_POINTS, GENERATED, PAGES, write } from './project.js';

/** Writes a page for each entry point and each class. */
export async function writeReference() {
  const files = ENTRY_POINTS.map(({ types }) => types);
  const tsconfig = join(GENERATED, 'tsconfig.json');
  const compilerOptions = { strict: true, target: 'ES2023', module: 'NodeNext', types: [] };
  write(tsconfig, JSON.stringify({ compilerOptions, files }));

  const app = await Application.bootstrapWithPlugins({
    name: 'API reference',
    entryPoints: files.map((file) => file.replaceAll('\\', '/')),
    tsconfig,
    plugin: [import.meta.resolve('typedoc-plugin-markdown')],
    out: join(PAGES, 'api'),
    entryFileName: 'index',
    readme: 'none',
    logLevel: 'Warn',
    skipErrorChecking: true,
    disableSources: true,
    sortEntryPoints: false,
    sort: ['source-order'],
    excludeExternals: true,
    excludeInternal: true,
    validation: { notExported: false },
    membersWithOwnFile: ['Class'],
    hidePageHeader: true,
    hideBreadcrumbs: true,
    useCodeBlocks: true,
    sanitizeComments: true,
    parametersFormat: 'table',
    interfacePropertiesFormat: 'table',
    classPropertiesFormat: 'table',
    typeAliasPropertiesFormat: 'table',
    typeDeclarationFormat: 'table',
    tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true, hideSources: true },
  });
  const project = await app.convert();
  if (!project) throw new Error('TypeDoc could not read dist/. Run `npm run build` first.');

  for (const module of project.children) {
    const file = resolve(project.getSymbolIdFromReflection(module).fileName);
    module.name = ENTRY_POINTS.find(({ types }) => types === file).name;
  }
  // Members such as `~shape` only carry types from one call to the next.
  for (const member of project.getReflectionsByKind(ReflectionKind.SomeMember))
    if (/^~(?!standard)/.test(member.name)) project.removeReflection(member);

  await app.generateOutputs(project);
  if (app.logger.hasErrors()) throw new Error('TypeDoc failed.');
  write(
    API_SIDEBAR,
    JSON.stringify([{ text: project.name, link: '/api/', items: project.children.map(itemOf) }]),
  );
}

function itemOf(module) {
  const folder = `/api/${module.name}/`;
  const classes = module.getChildrenByKind(ReflectionKind.Class);
  const items = classes.map(({ name }) => ({ text: name, link: `${folder}classes/${name}` }));
  return { text: module.name, link: folder, items };
}
