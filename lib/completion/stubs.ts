// The scripts that users source. Each calls the program on Tab and reads the reply that `reply.ts` writes.
// They hold nothing of the definition but the program's name, so they do not go stale.

export const SHELLS = ['bash', 'zsh', 'fish'] as const;

export type Shell = (typeof SHELLS)[number];

/** Starts a stub's call. As an option, it makes a program without completion refuse instead of run. */
export const TAB_FLAG = '--argwright-complete';

export function isShell(word: string): word is Shell {
  return (SHELLS as readonly string[]).includes(word);
}

export function stubFor(shell: Shell, name: string): string {
  // Distinct names give distinct functions, since `_` is encoded too.
  const id = `_argwright_${name.replace(/[^a-z\d]/gi, (char) => `_${char.charCodeAt(0).toString(16)}_`)}`;
  return { bash, zsh, fish }[shell](id, name);
}

function quoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

function bash(id: string, name: string): string {
  return `${id}() {
  local program=\${1/#\\~\\//$HOME/} record tab=$'\\t'
  [[ $program == */* && -x $program ]] || program=${quoted(name)}
  COMPREPLY=()
  while IFS= read -r record; do
    case $record in
      word$tab*) COMPREPLY+=("\${record#*$tab}") ;;
      part$tab*) COMPREPLY+=("\${record#*$tab}"); compopt -o nospace ;;
      end\${tab}file$tab*) compopt -o default ;;
      end\${tab}directory$tab*) compopt -o dirnames ;;
    esac
  done <<< "$("$program" ${TAB_FLAG} bash "\${COMP_LINE:0:COMP_POINT}" "$2" 2>/dev/null </dev/null)"
  return 0
}
complete -F ${id} -- ${quoted(name)}`;
}

function zsh(id: string, name: string): string {
  // The first line is what lets the script be saved in a folder of $fpath. It has no quoting.
  return `${/^\w[\w.+-]*$/.test(name) ? `#compdef ${name}\n` : ''}${id}() {
  local program=\${\${(Q)words[1]}/#\\~\\//$HOME/} record entry paths expl result=1
  local -a fields whole partial
  [[ $program == */* && -x $program ]] || program=${quoted(name)}
  # The word is unfinished: close its quote, so that (Q) can remove it.
  local word=$compstate[quote]$PREFIX\${compstate[quote]#\\$}
  for record in "\${(@f)$("$program" ${TAB_FLAG} zsh "\${(@Q)words[2,CURRENT-1]}" "\${(Q)word}" 2>/dev/null </dev/null)}"; do
    fields=("\${(@ps:\\t:)record}")
    entry=\${\${fields[2]//\\\\/\\\\\\\\}//:/\\\\:}\${fields[3]:+:\${fields[3]//\\\\/\\\\\\\\}}
    case $fields[1] in
      word) whole+=("$entry") ;;
      part) partial+=("$entry") ;;
      end) paths=$fields[2]; [[ $fields[3] == <1-> ]] && compset -p $fields[3] ;;
    esac
  done
  # The program has chosen the candidates, and may have ignored case.
  local anycase='m:{[:lower:][:upper:]}={[:upper:][:lower:]}'
  (( $#whole + $#partial )) && _describe ${quoted(name.replace(/[^\w.+-]/g, ' '))} whole -M $anycase -- partial -M $anycase -S '' && result=0
  case $paths in
    file) _files && result=0 ;;
    directory) _wanted directories expl directory _path_files -/ && result=0 ;;
  esac
  return result
}
(( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
compdef ${id} ${quoted(name)}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${id} "$@"; fi`;
}

function fish(id: string, name: string): string {
  const text = `'${name.replace(/['\\]/g, '\\$&')}'`;
  return `function ${id}
    set -l words (commandline -opc)
    set -l token (commandline -ct)
    set -l word (string unescape -- "$token")
    set -l program (string replace -r '^~/' "$HOME/" -- $words[1])
    string match -q '*/*' -- $program; and test -x $program; or set program ${text}
    type -q -- $program; or return
    for record in ($program ${TAB_FLAG} fish $words[2..] "$word" 2>/dev/null </dev/null)
        set -l fields (string split \\t -- $record)
        switch "$fields[1]"
            case word part
                string join \\t -- $fields[2..]
            case end
                # A command without completions of its own is offered paths.
                test "$fields[2]" = file; and complete -C "_argwright_paths $token"
                test "$fields[2]" = directory; and complete -C "_argwright_paths $token" | string match '*/'
        end
    end
end
complete -c ${text} -e
complete -c ${text} -f -a '(${id})'`;
}
