const { default: yargs } = await import('yargs');

const cli = yargs(process.argv.slice(2)).scriptName('tool').version('1.0.0').strict().completion();
for (let n = 0; n < 20; n++) {
  cli.command(
    `task${n} <service>`,
    `carry out task number ${n}`,
    (command) =>
      command.positional('service', { describe: 'the service to act on' }).options({
        verbose: { alias: 'v', type: 'boolean', describe: 'say more' },
        force: { alias: 'f', type: 'boolean', describe: 'do not ask' },
        'dry-run': { type: 'boolean', describe: 'change nothing' },
        jobs: { alias: 'j', type: 'number', default: 1, describe: 'how many at once' },
        wait: { type: 'number', describe: 'how long to wait' },
        format: { choices: ['text', 'json'], default: 'text', describe: 'how to print' },
        tag: { alias: 't', type: 'string', array: true, describe: 'add a tag' },
        output: { alias: 'o', type: 'string', describe: 'where to write' },
        region: { type: 'string', describe: 'where to run' },
      }),
    ({ service, jobs, wait, tag, region }) =>
      console.log(`task${n} ${service} ${jobs} ${wait} ${tag} ${region}`),
  );
}
await cli.parseAsync();
