const [{ Parser }, { configFiles }, { completion }, { duration }] = await Promise.all([
  import('argwright'),
  import('argwright/config'),
  import('argwright/completion'),
  import('argwright/types'),
]);

const parser = new Parser({ name: 'tool', version: '1.0.0', description: 'Manage services.' })
  .use(configFiles({ search: ['.toolrc.json'] }))
  .use(completion());
for (let n = 0; n < 20; n++) {
  // prettier-ignore
  parser.addCommand(`task${n}`, { help: `carry out task number ${n}` }, (command) => command
    .addArgument('service').help('the service to act on')
    .addArgument('-v', '--verbose').action('storeTrue').help('say more')
    .addArgument('-f', '--force').action('storeTrue').help('do not ask')
    .addArgument('--dry-run').action('storeTrue').help('change nothing')
    .addArgument('-j', '--jobs').type('int').defaults(1).help('how many at once')
    .addArgument('--wait').type(duration()).help('how long to wait')
    .addArgument('--format').choices('text', 'json').defaults('text').help('how to print')
    .addArgument('-t', '--tag').action('append').help('add a tag')
    .addArgument('-o', '--output').help('where to write')
    .addArgument('--region').help('where to run')
    .handler(({ service, jobs, wait, tag, region }) => console.log(`task${n} ${service} ${jobs} ${wait} ${tag} ${region}`)));
}
await parser.run();
