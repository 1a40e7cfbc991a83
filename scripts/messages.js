// Writes the page of message ids from the tables: `npm run messages`.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import {
  argvMessages,
  completionMessages,
  configMessages,
  docsMessages,
  promptMessages,
  typeMessages,
} from '../lib/plugin.ts';
import { coreMessages } from '../lib/report/messages/core.ts';
import { noteMessages } from '../lib/report/messages/notes.ts';

export const TABLES = {
  argwright: { ...coreMessages, ...noteMessages },
  'argwright/types': typeMessages,
  'argwright/config': configMessages,
  'argwright/argv': argvMessages,
  'argwright/completion': completionMessages,
  'argwright/docs': docsMessages,
  'argwright/prompt': promptMessages,
};

const cell = (text) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``).replaceAll('|', '\\|');

export const page = `# Messages

Each id can be replaced through the \`messages\` setting: see [Rewording](help-and-errors.md#rewording).
\`npm run messages\` generates this page.
${Object.entries(TABLES)
  .map(([entry, table]) => {
    const rows = Object.entries(table).map(([id, sentence]) => `| \`${id}\` | ${cell(sentence)} |\n`);
    return `\n## \`${entry}\`\n\n| id | sentence |\n| --- | --- |\n${rows.join('')}`;
  })
  .join('')}`;

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(new URL('../docs/messages.md', import.meta.url), page);
