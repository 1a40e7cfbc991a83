// What the program's arguments tell a reader. INI needs it, because an indented line may be a key or an item.
import { type Model, foldKey } from '../../plugin.js';
import { isStructured } from './bind.js';
import { takesList } from './plain-text.js';
import { type Scope, commandOf, scopeOf } from './scope.js';

export type Kind = 'list' | 'value' | 'section';

export interface Guide {
  /**
   * What the program keeps at a path from the top of the file. Nothing, for the keys of other tools.
   * With `isExact`, case, `-` and `_` count.
   */
  kindOf(path: readonly string[], isExact?: boolean): Kind | undefined;
  /** Whether the file may hold other tools' keys, whose syntax is then not checked. */
  readonly isShared: boolean;
}

export const NO_GUIDE: Guide = { kindOf: () => undefined, isShared: false };

/** Where a file's settings are, and what else may stand among them. */
export interface Setting {
  readonly section: readonly string[];
  readonly isShared: boolean;
  /** The level whose keys may stand at the top too. */
  readonly owner?: Model;
  readonly extendsKey?: string | undefined;
}

/** `levels` start with the program, and hold the commands whose sections will be read. */
export function guideFor(levels: readonly Model[], { section, isShared, owner, extendsKey }: Setting): Guide {
  const scopes = new Map<Model, Scope>();
  const kindIn = (level: Model, names: readonly string[], isExact = false): Kind | undefined => {
    let scope = scopes.get(level) ?? scopes.set(level, scopeOf(level)).get(level)!;
    for (const [place, name] of names.entries()) {
      const below = scope.below.get(foldKey(name));
      if (below) {
        scope = below;
        continue;
      }
      const command = commandOf(scope, names.slice(0, place).join('.'));
      const child = levels.find((each) => each.parent === level && each.word === command?.name);
      if (child) return kindIn(child, names.slice(place), isExact);
      return scope.spellings.some(({ arg }) => isStructured(arg)) ? 'value' : undefined;
    }
    if (isExact && !scope.spellings.some(({ path }) => path.join('.') === names.join('.'))) return undefined;
    if (scope.spellings.some(({ arg }) => arg.max > 0 && takesList(arg))) return 'list';
    return scope.spellings.length > 0 || scope.selects ? 'value' : 'section';
  };

  return {
    isShared,
    kindOf(path, isExact) {
      if (!section.every((name, place) => (path[place] ?? name) === name)) return undefined;
      const names = path.slice(section.length).flatMap((name) => name.split('.'));
      if (names.length === 1 && names[0] === extendsKey) return 'list';
      return kindIn(levels[0]!, names, isExact) ?? (owner?.parent && kindIn(owner, names, isExact));
    },
  };
}
