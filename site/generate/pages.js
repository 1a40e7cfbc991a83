// Copies the Markdown for VitePress. A source file or folder that it links to becomes a page too.
import { cpSync, readdirSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { manualPages } from './navigation.js';
import { PAGES, ROOT, read, write } from './project.js';

const CODE_OR_LINK = /^(`{3,}).*?^\1$|(`+)[^\n]*?\2|(?<=\]\()(?!\w+:)(?<target>[^)#\s]+)/gms;
const IMAGE = /\.(png|svg|webp|jpe?g|gif)$/;

/** Writes the README, the manual, all that they link to, and the playground's page. */
export function writePages() {
  // The loop also visits what `linkTo` adds on the way.
  const wanted = new Set(['README.md', 'CHANGELOG.md', 'examples', ...manualPages()]);
  for (const path of wanted) {
    const linkTo = (target) => {
      wanted.add(target);
      return `./${posix.relative(posix.dirname(placeOf(path)), placeOf(target))}`;
    };
    const place = join(PAGES, placeOf(path));
    if (IMAGE.test(path)) cpSync(join(ROOT, path), place);
    else if (isFolder(path)) write(place, folderPage(path, linkTo));
    else write(place, path.endsWith('.md') ? markdownPage(path, linkTo) : sourcePage(path));
  }
  write(join(PAGES, 'playground.md'), '---\ntitle: Playground\nlayout: Playground\nsidebar: false\n---\n');
}

const isFolder = (path) => statSync(join(ROOT, path)).isDirectory();

/** Where a path of the repository is among the pages. */
function placeOf(path) {
  if (path === 'README.md') return 'index.md';
  if (path.endsWith('.md') || IMAGE.test(path)) return path;
  // A server may hide names with a leading dot, and VitePress takes `tasks.ts` for a download.
  const plain = path.replaceAll('.', '-');
  return isFolder(path) ? `${plain}/index.md` : `${plain}.md`;
}

function markdownPage(path, linkTo) {
  return read(path).replace(CODE_OR_LINK, (match, ...rest) => {
    const { target } = rest.at(-1);
    return target ? linkTo(posix.join(posix.dirname(path), target).replace(/\/$/, '')) : match;
  });
}

function folderPage(path, linkTo) {
  const files = (folder) =>
    readdirSync(join(ROOT, folder))
      .filter((name) => name !== 'node_modules')
      .map((name) => `${folder}/${name}`)
      .flatMap((each) => (isFolder(each) ? files(each) : each));
  const items = files(path).map((file) => `- [\`${posix.relative(path, file)}\`](${linkTo(file)})\n`);
  return `# ${path}/\n\n${items.join('')}`;
}

function sourcePage(path) {
  const text = read(path).trimEnd();
  const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  const language = posix.extname(path).slice(1) || 'text';
  return `---\nsearch: false\naside: false\n---\n\n# ${path}\n\n${fence}${language}\n${text}\n${fence}\n`;
}
