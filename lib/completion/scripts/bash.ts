import { MATCH_VARIABLE } from '../matching.js';
import { TAB_FLAG, functionName, posixText } from './common.js';

/**
 * The script for bash 3.2 and later. Without `compopt`, which came in 4.0, the program lists the paths. bash completes
 * an alias under its own name, so the script also registers those that start with the program's.
 */
export function bashScript(name: string): string {
  const id = functionName(name);
  const text = posixText(name);
  return `${id}() {
  local variables=$(compgen -v)
  local program=$1 lister=shell match=prefix line record rest variable brace= partial= tab=$'\\t'
  COMPREPLY=()
  [[ $program == '~/'* ]] && program=$HOME/\${program:2}
  [[ $program == */* && -x $program ]] || program=${text}
  type compopt >/dev/null 2>&1 || lister=program
  if [[ $program == */* ]] && rest=$(type -P -- ${text}) && ! [[ $program -ef $rest ]]; then
    [[ $lister == shell ]] && compopt -o default
    return 0
  fi
  case $BASH_VERSION in
    # These count the cursor's place in bytes.
    3.* | 4.[012].*) line=$(LC_ALL=C; printf %s "\${COMP_LINE:0:COMP_POINT}") ;;
    *) line=\${COMP_LINE:0:COMP_POINT} ;;
  esac
  if rest=$(alias -- "$1" 2>/dev/null); then
    eval "rest=\${rest#*=}"
    [[ "$rest " == ${text}' '* ]] && line=$rest\${line#*"$1"}
  fi
  [[ $(bind -v 2>/dev/null) == *'completion-ignore-case on'* ]] && match=anycase
  while IFS= read -r record; do
    rest=\${record#*$tab}
    case $record in
      word$tab*) COMPREPLY+=("$rest") ;;
      part$tab*) COMPREPLY+=("$rest"); partial=1 ;;
      variable$tab*)
        [[ $rest == *'{'$tab* ]] && brace='}'
        while IFS= read -r variable; do
          [[ $variable == "\${rest#*$tab}"* ]] && COMPREPLY+=("\${rest%$tab*}$variable$brace")
        done <<< "$variables" ;;
      end\${tab}file$tab*) compopt -o default ;;
      end\${tab}directory$tab*) compopt -o dirnames ;;
    esac
  done <<< "$(${MATCH_VARIABLE}=$match "$program" ${TAB_FLAG} bash "$line" "\${2-}" "\${COMP_WORDBREAKS-}" "$lister" 2>/dev/null </dev/null)"
  if [[ $partial && $lister == shell ]]; then
    compopt -o nospace
  elif [[ $partial && \${#COMPREPLY[@]} == 1 ]]; then
    # Of two candidates, bash inserts what they have in common, and no space.
    COMPREPLY+=("\${COMPREPLY[0]} ")
  fi
  return 0
}
${id}_aliases() {
  local line start=${posixText(`=${text.slice(0, -1)}`)}
  while read -r line; do
    line=\${line#alias }
    [[ $line == "\${line%%=*}$start"[\\ \\']* && $line != *[\\;\\|\\&]* ]] || continue
    complete -F ${id} -- "\${line%%=*}"
  done <<< "$(alias)"
}
${id}_aliases
unset -f ${id}_aliases
complete -F ${id} -- ${text}`;
}
