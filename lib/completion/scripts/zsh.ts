import { TAB_FLAG, functionName, posixText } from './common.js';

/** The script for zsh. It can be sourced, or saved in a folder of `$fpath`. */
export function zshScript(name: string): string {
  const id = functionName(name);
  // The first line is what lets the script be saved in a folder of $fpath. It has no quoting.
  return `${/^\w[\w.+-]*$/.test(name) ? `#compdef ${name}\n` : ''}${id}() {
  local program=\${\${(Q)words[1]}/#\\~\\//$HOME/} record entry paths expl result=1
  local -a fields whole partial
  [[ $program == */* && -x $program ]] || program=${posixText(name)}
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
  (( $#whole + $#partial )) && _describe ${posixText(name.replace(/[^\w.+-]/g, ' '))} whole -M $anycase -- partial -M $anycase -S '' && result=0
  case $paths in
    file) _files && result=0 ;;
    directory) _wanted directories expl directory _path_files -/ && result=0 ;;
  esac
  return result
}
(( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
compdef ${id} ${posixText(name)}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${id} "$@"; fi`;
}
