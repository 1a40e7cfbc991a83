// Runs the scripts of a package.json. Tab completes their names, and shows what each one does.
//
//   source <(tasks completion bash)
//   tasks -C ../app te<Tab>
import { spawnSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Parser } from 'argwright';
import { completion } from 'argwright/completion';

async function scriptsIn(folder = '.'): Promise<Map<string, string>> {
  const text = await readFile(join(folder, 'package.json'), 'utf8');
  const { scripts = {} } = JSON.parse(text) as { scripts?: Record<string, string> };
  return new Map(Object.entries(scripts));
}

function fail(message: string): void {
  console.error(`error: ${message}`);
  process.exitCode = 1;
}

await new Parser({ name: 'tasks', description: 'Run the scripts of a package.json.' })
  .use(completion())
  .addArgument('-C', '--folder')
  .defaults('.')
  .global()
  .complete('directory')
  .help('where the package is')
  .addCommand('run', { help: 'run a script', isDefault: true }, (run) =>
    run
      .addArgument('-n', '--dry-run')
      .action('storeTrue')
      .help('print the script instead')
      .addArgument('script')
      .help('its name')
      .complete(async (_word, { folder }) =>
        [...(await scriptsIn(folder))].map(([value, description]) => ({ value, description })),
      )
      .addArgument('words')
      .nargs('remainder')
      .help('passed on to the script')
      .handler(async ({ folder, script, words, dryRun }) => {
        const command = (await scriptsIn(folder)).get(script);
        if (command === undefined) return fail(`there is no script '${script}'`);
        if (dryRun) return console.log([command, ...words].join(' '));
        const npm = ['run', '--silent', '--', script, ...words];
        const { status, error } = spawnSync('npm', npm, { cwd: folder, stdio: 'inherit' });
        if (error) throw error;
        process.exitCode = status ?? 1;
      }),
  )
  .addCommand('list', { help: 'show the scripts', aliases: ['ls'] }, (list) =>
    list.handler(async ({ folder }) => {
      for (const [name, command] of await scriptsIn(folder)) console.log(`${name}: ${command}`);
    }),
  )
  .run()
  .catch((error: Error) => fail(error.message));
