import { TAB_FLAG, functionName, posixText } from './common.js';

/** The script for bash 3.2 and later. Without `compopt`, which came in 4.0, the program lists the paths. */
export function bashScript(name: string): string {
  const id = functionName(name);
  return `${id}() {
  local variables=$(compgen -v)
  local program=$1 lister=shell record rest variable brace= partial= tab=$'\\t'
  [[ $program == '~/'* ]] && program=$HOME/\${program:2}
  [[ $program == */* && -x $program ]] || program=${posixText(name)}
  type compopt >/dev/null 2>&1 || lister=program
  COMPREPLY=()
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
  done <<< "$("$program" ${TAB_FLAG} bash "\${COMP_LINE:0:COMP_POINT}" "\${2-}" "\${COMP_WORDBREAKS-}" "$lister" 2>/dev/null </dev/null)"
  if [[ $partial && $lister == shell ]]; then
    compopt -o nospace
  elif [[ $partial && \${#COMPREPLY[@]} == 1 ]]; then
    # Of two candidates, bash inserts what they have in common, and no space.
    COMPREPLY+=("\${COMPREPLY[0]} ")
  fi
  return 0
}
complete -F ${id} -- ${posixText(name)}`;
}
