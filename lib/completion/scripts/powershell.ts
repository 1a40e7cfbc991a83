import { asciiOnly } from '../quoting/powershell.js';
import { TAB_FLAG } from './common.js';

/**
 * The script for PowerShell, in what 5.1 has too. The words go out as one word of base64: 5.1 drops empty
 * words and inner quotes, and npm's `.cmd` shim would let cmd.exe read them. The script and the reply are
 * ASCII, because PowerShell decodes a program's output in the console's code page. PowerShell completes an
 * alias under its own name, so the script also registers those of the program.
 */
export function powershellScript(name: string): string {
  const text = asciiOnly(name).replaceAll("'", "''");
  return `Register-ArgumentCompleter -Native -CommandName (& {
  $names = '', '.cmd', '.ps1', '.exe' | ForEach-Object { [regex]::Unescape('${text}') + $_ }
  $names
  Get-Alias | Where-Object { $_.Definition -in $names } | ForEach-Object { $_.Name }
}) -ScriptBlock {
  param($word, $line, $cursor)
  Set-StrictMode -Off
  $ErrorActionPreference = 'SilentlyContinue'
  $typed = $line.GetCommandName()
  $program = $ExecutionContext.InvokeCommand.GetCommand($typed, 'Alias, Function, ExternalScript, Application')
  if ($program.ResolvedCommand) { $program = $program.ResolvedCommand }
  if (-not $program) { return }
  if ($typed -match '[\\\\/]') {
    $known = $ExecutionContext.InvokeCommand.GetCommand([regex]::Unescape('${text}'), 'ExternalScript, Application')
    # npm's shims for one program differ in their endings.
    $own, $other = $program, $known | Where-Object { $_ } | ForEach-Object {
      $file = Get-Item -LiteralPath $_.Path -Force
      $(if ($file.ResolvedTarget) { $file.ResolvedTarget } else { $file.FullName }) -replace '\\.(cmd|ps1)$'
    }
    if ($known -and $own -ne $other) { return }
  }

  $words = @()
  $end = -1
  foreach ($element in $line.CommandElements | Select-Object -Skip 1) {
    $extent = $element.Extent
    if ($extent.StartOffset -gt $cursor) { break }
    # PowerShell completes a quoted folder and the path after it as one word.
    if ($extent.StartOffset -eq $end -and $words[-1] -match '^[''"]' -and $extent.Text -match '^[\\\\/]') { $words[-1] += $extent.Text }
    else { $words += $extent.Text }
    $end = $extent.EndOffset
  }
  if ($end -lt $cursor) { $words += '' }
  $question = [Convert]::ToBase64String([Text.Encoding]::UTF8.GetBytes((@($typed) + $words) -join [char]0))

  $passing = 'standard'
  if ("$PSNativeCommandArgumentPassing" -in '', 'Legacy') { $passing = 'legacy' }
  if ($program.Path -match '\\.(cmd|bat)$') { $passing = 'batch' }
  $status = $global:LASTEXITCODE
  $reply = @() | & $program '${TAB_FLAG}' powershell $question $passing 2>$null
  $global:LASTEXITCODE = $status

  $results = foreach ($record in $reply) {
    $kind, $fields = "$record".Split([char]9)
    if ($kind -cnotin 'word', 'part') { continue }
    $text, $label, $tip = $fields | ForEach-Object { [regex]::Unescape($_) }
    if (-not $tip) { $tip = $label }
    [Management.Automation.CompletionResult]::new($text, $label, 'ParameterValue', $tip)
  }
  # With no result at all, PowerShell would offer files.
  if ($results) { $results } else { '' }
}`;
}
