// A JavaScript or TypeScript module, whose default export holds the settings. Reading one runs it.
import { builtin, clip, errorCode, escapeControls, loadsTypeScript } from '../../../plugin.js';
import { type Tree, fileFault, offsetOfLine } from '../tree.js';
import { isRecord, treeOfData } from './own.js';

const COMMON_JS_NAME = /^(?:require|module|exports|__dirname|__filename) /;

/** Loads a module that `require` cannot, because it awaits at its top level. */
export function importModule(file: string): Promise<unknown> {
  // eslint-disable-next-line no-restricted-syntax -- the user's file is in no layer, and no part of any bundle
  return import(/* webpackIgnore: true */ builtin('url').pathToFileURL(file).href);
}

/** `imported` is what `importModule` gave, where that was needed. */
export function readModule(text: string, file: string, imported?: PromiseSettledResult<unknown>): Tree {
  const path = builtin('path').resolve(file);
  let exported: unknown;
  try {
    if (imported?.status === 'rejected') throw imported.reason;
    exported = imported ? imported.value : builtin('module').createRequire(path)(path);
  } catch (thrown) {
    const mustWait = !imported && errorCode(thrown) === 'ERR_REQUIRE_ASYNC_MODULE';
    throw mustWait ? fileFault('config-module-waits', -1) : faultOf(thrown, text, path);
  }
  const { __esModule, default: data } = (exported ?? {}) as Record<string, unknown>;
  const isNamespace = __esModule === true || builtin('util').types.isModuleNamespaceObject(exported);
  const settings = isNamespace ? data : exported;
  if (settings instanceof Promise) settings.catch(() => undefined);
  if (!isRecord(settings)) throw fileFault('config-module-export', -1);
  return treeOfData(settings, true);
}

function faultOf(thrown: unknown, text: string, path: string): Error {
  const { code, name = 'Error', message = '', stack = '' } = Object(thrown) as Record<string, string>;
  if (
    /ts$/i.test(path) &&
    !loadsTypeScript() &&
    (name === 'SyntaxError' || code === 'ERR_UNKNOWN_FILE_EXTENSION')
  )
    return fileFault('config-module-types', -1);

  const place = String(stack).split(`${builtin('path').basename(path)}:`)[1];
  // A syntax error quotes the file, which may hold secrets, and an unknown name may be one that lacks its quotes.
  const isQuoting = name === 'SyntaxError' || (name === 'ReferenceError' && !COMMON_JS_NAME.test(message));
  const reason = isQuoting || !message ? name : `${name}: ${String(message).split('\n')[0]}`;
  return fileFault('config-module-failed', offsetOfLine(text, place && parseInt(place)), {
    reason: escapeControls(clip(reason, 400)),
  });
}
