// How a user turns completion on: the text of `prog completion`, and the comment at the top of each script.
import {
  type Model,
  type Request,
  escapeControls,
  isWindows,
  ownProcess,
  rootName,
  variable,
} from '../plugin.js';
import { nushellText } from './quoting/nushell.js';
import { asciiOnly, powershellText } from './quoting/powershell.js';
import { fishText, posixText } from './scripts/common.js';
import { sentence } from './sentence.js';
import { SHELLS, type Shell } from './stubs.js';

/** A line to run. With `file`, it belongs in that start-up file; without, it is run once. */
interface Step {
  readonly line: string;
  readonly file?: string;
}

/** The steps for every shell. `first` leads, else the user's own shell. */
export function guide({ root, env }: Request, first: Shell | undefined = usersShell(env)): string {
  const shells = first ? [first, ...SHELLS.filter((shell) => shell !== first)] : SHELLS;
  return [introduction(root), ...shells.map((shell) => stepText(root, shell))].join('\n\n');
}

/** The step for one shell, as a comment. */
export function guideComment(root: Model, shell: Shell): string {
  const linesOf = (model: Model): string[] =>
    `${introduction(model)}\n${stepText(model, shell)}`
      .split('\n')
      .map((line) => `# ${escapeControls(line)}`);
  const lines = linesOf(root);
  if (shell !== 'powershell' || lines.every((line) => /^[ -~]*$/.test(line))) return lines.join('\n');
  // PowerShell's script is ASCII, in which a translation would be unreadable.
  const english = { ...root, settings: { ...root.settings, messages: undefined } };
  return linesOf(english).map(asciiOnly).join('\n');
}

function introduction(root: Model): string {
  return sentence(root, 'completion-guide', { name: escapeControls(rootName(root)) });
}

function stepText(root: Model, shell: Shell): string {
  const { line, file } = stepFor(shell, escapeControls(rootName(root)));
  const lead = file
    ? sentence(root, 'completion-add-line', { shell, file })
    : sentence(root, 'completion-run-line', { shell });
  return `${lead}\n  ${line}`;
}

function stepFor(shell: Shell, name: string): Step {
  const call = (quoted: string): string => `${/^\w[\w.+-]*$/.test(name) ? name : quoted} completion ${shell}`;
  switch (shell) {
    case 'bash':
      // The terminals of macOS start login shells, which do not read .bashrc.
      return {
        line: `eval "$(${call(posixText(name))})"`,
        file: ownProcess()?.platform === 'darwin' ? '~/.bash_profile' : '~/.bashrc',
      };
    case 'zsh':
      return { line: `source <(${call(posixText(name))})`, file: '~/.zshrc' };
    case 'fish':
      return { line: `${call(fishText(name))} | source`, file: '~/.config/fish/config.fish' };
    case 'powershell':
      return {
        line: `${call(`& ${powershellText(name)}`)} | Out-String | Invoke-Expression`,
        file: '$PROFILE',
      };
    case 'nushell': {
      const folder = '$nu.user-autoload-dirs.0';
      const file = `(${folder} | path join ${nushellText(`${name}.nu`)})`;
      return { line: `mkdir ${folder}; ${call(`^${nushellText(name)}`)} | save -f ${file}` };
    }
  }
}

/** The shell that `$SHELL` names. Windows sets that variable only in a shell such as Git's bash. */
function usersShell(env: Request['env']): Shell | undefined {
  const path = variable('SHELL', env);
  if (path === undefined) return isWindows() ? 'powershell' : undefined;
  const name = path
    .split(/[\\/]/)
    .at(-1)!
    .replace(/\.exe$/i, '');
  return name === 'pwsh' ? 'powershell' : name === 'nu' ? 'nushell' : SHELLS.find((shell) => shell === name);
}
