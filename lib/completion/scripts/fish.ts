import { MATCH_VARIABLE } from '../matching.js';
import { TAB_FLAG, fishText, functionName } from './common.js';

/** The script for fish 3 and 4. */
export function fishScript(name: string): string {
  const id = functionName(name);
  const text = fishText(name);
  return `function ${id}
    # fish 4 has -x in place of -o.
    set -l words (commandline -xpc 2>/dev/null)
    set -q words[1]; or set words (commandline -opc)
    set -l token (commandline -ct)
    set -l word (string unescape -- "$token")
    set -l program (string replace -r '^~/' "$HOME/" -- $words[1])
    string match -q '*/*' -- $program; and test -x $program; or set program ${text}
    type -q -- $program; or return
    if string match -q '*/*' -- $program; and set -l known (command -s -- ${text})
        if test (builtin realpath -- $program) != (builtin realpath -- $known)
            complete -C "_argwright_paths $token"
            return
        end
    end
    set -lx ${MATCH_VARIABLE} all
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
