// The API reference: TypeDoc reads the declarations that ship, with their comments.
import { join, relative } from 'node:path';
import { Application, Converter, PageEvent, ReflectionKind } from 'typedoc';
import { API_SIDEBAR, ENTRY_POINTS, GENERATED, PAGES, write } from './project.js';
import { simplify } from './simplify.js';

const BARE_RETURNS = /^#+ Returns\n\n(?:.+\n)+(?=\n[#*]|\n*$(?!.|\n))/gm;

/** Writes a page for each entry point and each class. */
export async function writeReference() {
  const files = ENTRY_POINTS.map(writeModule);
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
    excludeProtected: true,
    groupOrder: ['Classes', 'Functions', 'Variables', 'Constructors', 'Properties', 'Methods', '*'],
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
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => simplify(project));
  const project = await app.convert();
  if (!project) throw new Error('TypeDoc could not read dist/. Run `npm run build` first.');

  // A signature has already shown its type.
  app.renderer.on(PageEvent.END, (page) => (page.contents = page.contents.replace(BARE_RETURNS, '')));

  await app.generateOutputs(project);
  if (app.logger.hasErrors()) throw new Error('TypeDoc failed.');
  write(
    API_SIDEBAR,
    JSON.stringify([{ text: project.name, link: '/api/', items: project.children.map(itemOf) }]),
  );
}

/** Writes a file that gives an entry point the name that programs import, and gives its path. */
function writeModule({ name, types, language }, place) {
  const file = join(GENERATED, `entry-${place}.d.ts`);
  const from = relative(GENERATED, types)
    .replaceAll('\\', '/')
    .replace(/\.d\.([cm]?)ts$/, '.$1js');
  write(file, `/** @module ${name} */\n\nexport ${language ? '{ default }' : '*'} from '${from}';\n`);
  return file;
}

function itemOf(module) {
  const folder = `/api/${module.name}/`;
  const classes = module.getChildrenByKind(ReflectionKind.Class);
  const items = classes.map(({ name }) => ({ text: name, link: `${folder}classes/${name}` }));
  return { text: module.name, link: folder, items };
}
