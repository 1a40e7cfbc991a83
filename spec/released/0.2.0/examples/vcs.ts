// A git-like tool that keeps snapshots of files: npm run example -- vcs --help
import { Parser } from 'argwright';
import { printFatal, printInfo } from 'argwright/console';
import { date, directory, email, url } from 'argwright/types';
import { Repository } from './vcs/repository.js';

// prettier-ignore
const parser = new Parser({ name: 'vcs', version: '1.0.0', description: 'Keep snapshots of files.' })
  .addArgument('-C', '--directory').type(directory({ mustExist: true })).defaults('.').global().help('work in this directory')

  .addCommand('init', { help: 'create an empty repository' }, (init) => init
    .handler((args) => Repository.create(args.directory)))

  .addCommand('add', { help: 'stage files for the next commit' }, (add) => add
    .addArgument('files').nargs('+').metavar('FILE').complete('file').help('what to stage')
    .handler((args) => Repository.open(args.directory).stage(args.files)))

  .addCommand('status', { help: 'list the files that differ from the last commit', aliases: ['st'] }, (status) => status
    .handler((args) => {
      for (const [state, path] of Repository.open(args.directory).changes()) printInfo(`${state.padEnd(8)} ${path}`);
    }))

  .addCommand('commit', { help: 'record the staged files', aliases: ['ci'] }, (commit) => commit
    .addArgument('-m', '--message').required().metavar('TEXT').help('what the commit is for')
    .addArgument('-a', '--all').action('storeTrue').help('stage every tracked file first')
    .addArgument('--author').type(email()).env('VCS_AUTHOR').help('who made it')
    .addArgument('--date').type(date({ zone: 'local' })).defaults(() => new Date()).help('when it was made, if not now')
    .handler(({ directory, all, message, author, date }) => {
      const repository = Repository.open(directory);
      if (all) repository.stageTracked();
      printInfo(`${repository.commit({ message, author, date: date.toISOString() })} ${message}`);
    }))

  .addCommand('show', { help: 'print a file as it was committed' }, (show) => show
    .addArgument('file').metavar('FILE').complete('file').help('what to print')
    .addArgument('-r', '--revision').metavar('ID').help('the commit, if not the last')
    .handler((args) => process.stdout.write(Repository.open(args.directory).read(args.file, args.revision))))

  // This module is imported only when the command is chosen.
  .addCommand('log', { help: 'list the commits, newest first', load: () => import('./vcs/log.js') })

  .addCommand('remote', { help: 'keep the addresses of other repositories' }, (remote) => remote
    .addCommand('list', { help: 'list the remotes', isDefault: true }, (list) => list
      .addArgument('-v', '--verbose').action('storeTrue').help('show their URLs too')
      .handler((args) => {
        for (const [name, href] of Repository.open(args.directory).remotes) printInfo(args.verbose ? `${name}\t${href}` : name);
      }))
    .addCommand('add', { help: 'add a remote' }, (add) => add
      .addArgument('name').metavar('NAME').help('what to call it')
      .addArgument('url').type(url({ protocols: ['https', 'ssh', 'file'] })).metavar('URL').help('where it is')
      .handler((args) => Repository.open(args.directory).addRemote(args.name, args.url.href)))
    .addCommand('remove', { help: 'forget a remote', aliases: ['rm'] }, (remove) => remove
      .addArgument('name').metavar('NAME').help('which one')
      .handler((args) => Repository.open(args.directory).removeRemote(args.name))));

// A reader such as `head` may leave before `show` is done.
process.stdout.on('error', (error) => error.code === 'EPIPE' || printFatal(error));

// What a handler throws reaches the caller unchanged.
await parser.run().catch(printFatal);
