const { Command, Option } = await import('commander');

const program = new Command('tool').version('1.0.0').description('Manage services.');
for (let n = 0; n < 20; n++) {
  program
    .command(`task${n}`)
    .description(`carry out task number ${n}`)
    .argument('<service>', 'the service to act on')
    .option('-v, --verbose', 'say more')
    .option('-f, --force', 'do not ask')
    .option('--dry-run', 'change nothing')
    .option('-j, --jobs <n>', 'how many at once', (word) => parseInt(word, 10), 1)
    .option('--wait <time>', 'how long to wait', parseFloat)
    .addOption(new Option('--format <name>', 'how to print').choices(['text', 'json']).default('text'))
    .option('-t, --tag <tag>', 'add a tag', (word, list = []) => [...list, word])
    .option('-o, --output <file>', 'where to write')
    .option('--region <name>', 'where to run')
    .action((service, { jobs, wait, tag, region }) =>
      console.log(`task${n} ${service} ${jobs} ${wait} ${tag} ${region}`),
    );
}
await program.parseAsync();
