// A JavaScript or TypeScript module, whose default export holds the settings. Reading one runs it.
import { builtin, clip, escapeControls, loadsTypeScript } from '../../../plugin.js';
import { type Tree, fileFault, offsetOfLine } from '../tree.js';
import { isRecord, treeOfData } from './own.js';

const COMMON_JS_NAME = /^(?:require|module|exports|__dirname|__filename) /;

export function readModule(text: string, file: string): Tree {
  const path = builtin('path').resolve(file);
  let exported: unknown;
  try {
    exported = builtin('module').createRequire(path)(path);
  } catch (thrown) {
    throw faultOf(thrown, text, path);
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
  if (code === 'ERR_REQUIRE_ASYNC_MODULE') return fileFault('config-module-waits', -1);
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
