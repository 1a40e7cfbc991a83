const [{ Parser }, { configFiles }] = await Promise.all([import('argwright'), import('argwright/config')]);

// With FILE, the program is told where its config file is. Without it, it looks from the working folder upward.
const { FILE } = process.env;
const { region } = new Parser({ name: 'deep' })
  .use(configFiles(FILE ? { search: [FILE] } : { discover: true }))
  .addArgument('--region')
  .parseOrExit();
console.log(region);
