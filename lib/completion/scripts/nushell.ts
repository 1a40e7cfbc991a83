import { MATCH_VARIABLE } from '../matching.js';
import { nushellText } from '../quoting/nushell.js';
import { TAB_FLAG } from './common.js';

/**
 * The script for Nushell. It has one completer for all programs, so this one hands other programs' lines to
 * the one that it replaces. The words go out in base64, which passes through npm's `.cmd` shim unread.
 */
export function nushellScript(name: string): string {
  return `$env.config.completions.external.completer = do {|previous|
  {|spans|
    let name = ${nushellText(name)}
    let typed = $spans.0 | str replace --regex r#'^(["'\`])(.*)\\1$'# '$2'
    let base = $typed | path basename
    if $name in [$base ($base | str replace --regex '(?i)\\.(cmd|exe)$' '')] {
      let program = if $typed == $base { $typed } else { $typed | path expand --no-symlink }
      let known = which --all $name | where type == external | get path
      if $typed != $base and ($known | is-not-empty) and ($program | path expand) != ($known.0 | path expand) { return null }
      let settings = $env.config.completions
      let match = $settings.algorithm + (if $settings.case_sensitive { '' } else { ' anycase' })
      let question = $spans | str join (char nul) | encode base64
      let reply = try {
        with-env { ${MATCH_VARIABLE}: $match } { '' | run-external $program '${TAB_FLAG}' nushell $question | complete | get stdout }
      } catch { '' }
      $reply | lines | each { split row (char tab) } | where $it.0 in [word part] | each {|fields|
        {
          value: (if $fields.0 == word { $fields.1 + ' ' } else { $fields.1 })
          display_override: $fields.2
          description: $fields.3?
        }
      }
    } else if $previous != null {
      do $previous $spans
    }
  }
} $env.config.completions.external.completer?`;
}
