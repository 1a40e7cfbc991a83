const { cac } = await import('cac');

const cli = cac('tool').version('1.0.0').help();
for (let n = 0; n < 20; n++) {
  cli
    .command(`task${n} <service>`, `carry out task number ${n}`)
    .option('-v, --verbose', 'say more')
    .option('-f, --force', 'do not ask')
    .option('--dry-run', 'change nothing')
    .option('-j, --jobs <n>', 'how many at once', { default: 1 })
    .option('--wait <time>', 'how long to wait')
    .option('--format <name>', 'how to print', { default: 'text' })
    .option('-t, --tag <tag>', 'add a tag')
    .option('-o, --output <file>', 'where to write')
    .option('--region <name>', 'where to run')
    .action((service, { jobs, wait, tag, region }) =>
      console.log(`task${n} ${service} ${jobs} ${wait} ${tag} ${region}`),
    );
}
try {
  cli.parse();
} catch (error) {
  // cac leaves the printing of an error to the program.
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
}
