import type { Settings } from '../../lib/index.js';
import { responseFiles } from '../../lib/argv/index.js';
import { completion } from '../../lib/completion/index.js';
import { configFiles, envFiles } from '../../lib/config/index.js';
import de from '../../lib/locales/de.js';
import es from '../../lib/locales/es.js';
import fr from '../../lib/locales/fr.js';
import italian from '../../lib/locales/it.js';
import ja from '../../lib/locales/ja.js';
import ko from '../../lib/locales/ko.js';
import ptBR from '../../lib/locales/pt-BR.js';
import ru from '../../lib/locales/ru.js';
import zhCN from '../../lib/locales/zh-CN.js';
import zhTW from '../../lib/locales/zh-TW.js';
import { prompting } from '../../lib/prompt/index.js';
import { address, bytes, duration, file, keyValue, oneOf, subOptions, url } from '../../lib/types/index.js';
import { prog } from '../support/parse.js';

export const LANGUAGES = { de, es, fr, it: italian, 'pt-BR': ptBR, ru, ja, ko, 'zh-CN': zhCN, 'zh-TW': zhTW };

/** A program that shows most kinds of sentence, and has no prose of its own. */
// prettier-ignore
export const shop = (settings: Settings = {}) => prog({ name: 'shop', version: '1.0.0', envArgs: 'SHOP_ARGS', ...settings })
  .use(configFiles({ dump: '--dump-config', discover: true })).use(envFiles(['.env'])).use(responseFiles()).use(completion()).use(prompting())
  .addArgument('-j', '--jobs').type('int').range(1, 64).defaults(4).env('SHOP_JOBS').global()
  .addArgument('--wait').type(duration())
  .addArgument('--size').type(bytes())
  .addArgument('--url').type(url({ protocols: ['http', 'https'] }))
  .addArgument('--to').type(address())
  .addArgument('-D').type(keyValue(oneOf(file(), ['DATE']))).action('append')
  .addArgument('-o').type(subOptions({ ro: 'boolean', out: file() }))
  .addArgument('--old').action('storeTrue').deprecated()
  .addCommand('add', {}, (add) => add
    .addArgument('item')
    .addArgument('--at').type('float').nargs(2)
    .addArgument('--color').choices(['red', 'green']).required())
  .addCommand('list', {}, (list) => list.addArgument('--all').action('storeTrue'));
