// A publishing tool that takes over files which a project has already: its rc module for cosmiconfig, and npm's .npmrc.
//
//   echo "module.exports = { tag: (version) => (version.includes('-') ? 'next' : 'latest') };" > .courierrc.cjs
//   courier plan 2.0.0-beta.1
//   courier login --scope @team --registry https://registry.example/
//   courier logout --scope @team --registry https://registry.example/
import { Parser } from 'argwright';
import { configFiles, saveConfig } from 'argwright/config';
import { prompting } from 'argwright/prompt';
import { url } from 'argwright/types';

const isTagger = (value: unknown): value is (version: string) => string => typeof value === 'function';

/** npm keeps a registry's token under its address, without the scheme. */
function tokenKey({ host, pathname }: URL): string {
  return `//${host}${pathname.replace(/\/?$/, '/')}:_authToken`;
}

// prettier-ignore
await new Parser({ name: 'courier', description: 'Publish a package to its registry.' })
  .use(configFiles({ discover: { like: 'cosmiconfig' }, modules: true, extends: true, dump: true }))
  .use(prompting())
  .addArgument('--registry').type(url()).defaults(new URL('https://registry.npmjs.org/')).global().help('where packages go')
  .addArgument('--scope').validate(/^@[\w.-]+$/).global().help('the packages that use this registry, such as @team')
  .addArgument('--tag').alsoTakes(isTagger).defaults('latest').global().help('the tag; in a module, also a function of the version')
  .addArgument('--userconfig').env('NPM_CONFIG_USERCONFIG').defaults('~/.npmrc').global().help("npm's config file")
  .addCommand('plan', { help: 'say where a version would go' }, (plan) => plan
    .addArgument('version')
    .handler(({ version, tag, registry }, { stdout }) => {
      stdout(`${version} goes to ${registry.href} as ${typeof tag === 'function' ? tag(version) : tag}\n`);
    }))
  .addCommand('login', { help: 'give npm a token for the registry' }, (login) => login
    .addArgument('--token').env('COURIER_TOKEN').secret().required().help('your access token')
    .handler(async ({ registry, scope, token, userconfig }, { stdout }) => {
      await saveConfig(userconfig, { [tokenKey(registry)]: token, ...(scope && { [`${scope}:registry`]: registry }) });
      stdout(`logged in to ${registry.href}\n`);
    }))
  .addCommand('logout', { help: 'take that token away' }, (logout) => logout
    .handler(async ({ registry, scope, userconfig }, { stdout }) => {
      await saveConfig(userconfig, { [tokenKey(registry)]: null, ...(scope && { [`${scope}:registry`]: null }) });
      stdout(`logged out of ${registry.href}\n`);
    }))
  .run();
