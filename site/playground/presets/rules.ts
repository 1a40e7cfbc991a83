import { Parser } from 'argwright';

export default new Parser({ name: 'deploy', description: 'Roll out a release.' })
  .addArgument('--tag').help('the release to roll out')
  .addArgument('--branch').help('or the tip of a branch')
  .addArgument('--regions').choices('eu', 'us', 'asia').split().help('where to')
  .addArgument('--token').secret().help('never shown in an error')
  .exactlyOne('tag', 'branch');
