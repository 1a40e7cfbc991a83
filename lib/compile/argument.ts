// One declared argument --> its compiled form.
import { traitsOf } from '../model/actions.js';
import { isNegatableFlag } from '../model/arguments.js';
import type { DeclaredArg } from '../model/definition.js';
import type { CompiledArg } from '../model/model.js';
import { keyOf, mainName } from '../model/names.js';
import { checkFinished } from './mistakes.js';

/** Works out what follows from one argument's modifiers, whatever their order was. */
export function compileArg(declared: DeclaredArg): CompiledArg {
  const { extras } = declared;
  const action = isNegatableFlag(declared) ? 'storeTrue' : declared.action;
  const { takesValue, accumulates, informs } = traitsOf(action);
  const nargs = takesValue
    ? (declared.nargs ?? (extras.tuple && !extras.split ? extras.tuple.length : 1))
    : 0;

  let min = 0;
  let max = Infinity;
  let shape: CompiledArg['shape'] = 'list';
  if (typeof nargs === 'number') {
    min = max = nargs;
    shape = nargs > 1 ? 'tuple' : 'scalar';
  } else if (typeof nargs === 'object') {
    min = nargs[0];
    max = nargs[1];
  } else if (nargs === '?') {
    max = 1;
    shape = 'scalar';
  } else if (nargs === '+') {
    min = 1;
  }
  if (extras.tuple) shape = 'tuple';
  else if (extras.split) shape = 'list';

  const name = mainName(declared);
  const arg: CompiledArg = {
    declared,
    extras,
    name,
    key: keyOf(declared, name),
    slot: -1,
    action,
    min,
    max,
    shape,
    isText: !declared.type && !declared.choices && !extras.tuple && !extras.split && !extras.checks,
    accumulates: accumulates || (declared.type?.merge !== undefined && shape === 'scalar'),
    informs,
    stored: !informs && !extras.keyless,
    required: declared.required ?? (!declared.isOption && min > 0 && declared.defaults === undefined),
    env: extras.env?.[0]!.name,
  };
  checkFinished(arg);
  return arg;
}
