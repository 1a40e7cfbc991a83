import { MATCH_VARIABLE } from '../matching.js';
import { TAB_FLAG, functionName, posixText } from './common.js';

/** The first line, which lets the script be saved in a folder of `$fpath`. It has no quoting, so an odd name gets none. */
export function compdefLine(name: string): string {
  return /^\w[\w.+-]*$/.test(name) ? `#compdef ${name}\n` : '';
}

/** The script for zsh. It can be sourced, or saved in a folder of `$fpath`. */
export function zshScript(name: string): string {
  const id = functionName(name);
  return `${id}() {
  local program=\${\${(Q)words[1]}/#\\~\\//$HOME/} record entry paths expl result=1
  local -a fields whole partial
  [[ $program == */* && -x $program ]] || program=${posixText(name)}
  if [[ $program == */* ]] && entry=$(whence -p -- ${posixText(name)}) && ! [[ $program -ef $entry ]]; then
    _default
    return
  fi
  local -a anycase=(-M 'm:{[:lower:][:upper:]}={[:upper:][:lower:]}')
  # The word is unfinished: close its quote, so that (Q) can remove it.
  local word=$compstate[quote]$PREFIX\${compstate[quote]#\\$}
  for record in "\${(@f)$(${MATCH_VARIABLE}=all "$program" ${TAB_FLAG} zsh "\${(@Q)words[2,CURRENT-1]}" "\${(Q)word}" 2>/dev/null </dev/null)}"; do
    fields=("\${(@ps:\\t:)record}")
    entry=\${\${fields[2]//\\\\/\\\\\\\\}//:/\\\\:}\${fields[3]:+:\${fields[3]//\\\\/\\\\\\\\}}
    case $fields[1] in
      word) whole+=("$entry") ;;
      part) partial+=("$entry") ;;
      unmatched) anycase=() ;;
      end) paths=$fields[2]; [[ $fields[3] == <1-> ]] && compset -p $fields[3] ;;
    esac
  done
  (( $#whole + $#partial )) && _describe ${posixText(name.replace(/[^\w.+-]/g, ' '))} whole $anycase -- partial $anycase -S '' && result=0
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
