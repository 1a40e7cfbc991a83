// German. Model-translated, and not reviewed by a native speaker: see docs/languages.md.
import { type Messages, type Table, type Whole, counted } from './table.js';

const table = {
  // argwright
  'unknown-option': 'unbekannte Option „{option}“',
  'unknown-letter': 'unbekannte Option „{option}“ in „{word}“',
  'misplaced-option': 'die Option „{option}“ muss vor dem Befehl „{command}“ stehen',
  'early-option': 'die Option „{option}“ muss nach dem Befehl „{command}“ stehen',
  'early-own-option': 'die Option „{option}“ muss nach {name} stehen',
  'dropped-option': 'die unbekannte Option „{option}“ wird ignoriert',
  'dropped-with-value': 'die unbekannte Option „{option}“ wird ignoriert, ebenso das Wort danach',
  'two-commands':
    'diese Zeile könnte „{first}“ oder „{second}“ ausführen: Stellen Sie den gemeinten Befehl voran, etwa „{program} {first} ...“ oder „{program} {second} ...“',
  'command-or-value':
    '„{word}“ könnte ein Befehl oder der Wert von {option} sein: Stellen Sie es zum Ausführen voran oder schreiben Sie {spelling}',
  'value-or-command':
    '„{word}“ könnte ein Wert von {option} oder ein Befehl sein: Hängen Sie jeden Wert direkt an, wie in {spelling}',
  'ambiguous-option': 'die Option „{option}“ ist mehrdeutig: möglich ist {candidates}',
  'unknown-command': 'unbekannter Befehl „{command}“',
  'taken-command': 'unbekannter Befehl, nachdem {option} das Wort „{word}“ als Wert übernommen hat',
  'missing-command': 'Befehl fehlt ({commands})',
  'missing-value': '{name} erfordert einen Wert',
  'missing-values': '{name} erfordert {count} Werte, erhielt aber {given}',
  'missing-least': '{name} erfordert mindestens {count} Werte, erhielt aber {given}',
  'dash-value': '{problem} (schreiben Sie {spelling}, wenn der Wert mit einem Bindestrich beginnt)',
  'needs-attached': 'bei {name} muss der Wert direkt angehängt werden: Schreiben Sie {spelling}',
  'needs-detached': 'bei {name} muss der Wert als eigenes Wort folgen: Schreiben Sie {spelling}',
  'unexpected-value': '{name} erlaubt keinen Wert',
  'extra-values': '{name} erlaubt höchstens {count} Werte, erhielt aber {given}',
  'one-value': '{name} erlaubt nur einen Wert, keine Liste',
  'unexpected-argument': 'unerwartetes Argument „{word}“',
  'unexpected-arguments': counted('de', 'count', {
    one: 'unerwartetes Argument „{word}“ und {count} weiteres',
    other: 'unerwartetes Argument „{word}“ und {count} weitere',
  }),
  'missing-argument': '{name} fehlt',
  'missing-described': '{name} fehlt ({help})',
  'missing-any': '{names} fehlt',
  swallowed: '{name} fehlt: {option} hat {words} übernommen; setzen Sie „--“ vor {name}',
  'invalid-value': '„{word}“ ist für {name} ungültig',
  'invalid-because': '„{word}“ ist für {name} ungültig: {reason}',
  refused: '{name} ist ungültig',
  'refused-because': '{name} ist ungültig: {reason}',
  'invalid-choice': '„{word}“ steht für {name} nicht zur Auswahl ({choices})',
  'repeated-option': '{name} darf nur einmal angegeben werden',
  conflict: '{name} kann nicht zusammen mit {other} verwendet werden',
  'missing-dependency': '{name} erfordert {other}',
  'failed-check': 'diese Argumente passen nicht zusammen',
  'open-quote': 'das Anführungszeichen {quote} wird nicht geschlossen',
  deprecated: '{name} ist veraltet',
  'deprecated-because': '{name} ist veraltet: {advice}',
  'command-or-data':
    '„{word}“ könnte ein Befehl oder ein Argument für „{command}“ sein: Stellen Sie es zum Ausführen voran oder setzen Sie es hinter „--“, wenn ein Argument gemeint ist',
  'command-or-own-data':
    '„{word}“ könnte ein Befehl oder ein Argument sein: Stellen Sie es zum Ausführen voran oder setzen Sie es hinter „--“, wenn ein Argument gemeint ist',
  'late-default':
    '„{word}“ steht nach einer seiner eigenen Optionen: Stellen Sie es voran oder setzen Sie es hinter „--“, wenn ein Argument gemeint ist',
  'late-command': '„{word}“ ist ein Befehl: Stellen Sie ihn voran',
  'option-or-data':
    '„{option}“ ist hier keine Option, weil „--“ vor „{command}“ steht: Entfernen Sie dieses „--“, um die Option anzugeben, oder setzen Sie es hinter „{command}“, wenn ein Argument gemeint ist',
  'odd-character': '{message} (enthält {character})',
  'odd-return': 'einen Wagenrücklauf: Das Skript hat Windows-Zeilenenden',
  'odd-en-dash': 'einen Halbgeviertstrich',
  'odd-em-dash': 'einen Geviertstrich',
  'odd-minus': 'ein Minuszeichen, U+2212',
  'odd-dash': 'einen Strich, der kein einfacher Bindestrich ist, U+{code}',
  'odd-end-space': 'ein Leerzeichen am Anfang oder Ende',
  'odd-no-break-space': 'ein geschütztes Leerzeichen',
  'odd-tab': 'einen Tabulator',
  'odd-newline': 'einen Zeilenumbruch',
  'odd-space': 'ein besonderes Leerzeichen, U+{code}',
  'odd-invisible': 'ein unsichtbares Zeichen, U+{code}',
  'odd-full-width': 'ein Zeichen voller Breite, U+{code}',
  'odd-look-alike': 'ein täuschend ähnliches Zeichen, U+{code}',
  'doubtful-return':
    'der Wert „{word}“ von {name} endet mit einem Wagenrücklauf: Ein Skript oder eine Datei hat Windows-Zeilenenden',
  'doubtful-equals':
    '„=“ wird als Wert von {name} gelesen: Lassen Sie die Leerzeichen um „=“ weg oder schreiben Sie {spelling}, falls es so gemeint ist',
  'doubtful-spaces':
    '„=“ wird als {name} gelesen: Schreiben Sie keine Leerzeichen zwischen {option} und den Wert',
  'doubtful-npm':
    'npm hat --dry-run für sich behalten, dies ist also kein Probelauf: Schreiben Sie „npm run {script} -- --dry-run“',
  'doubtful-command':
    '„{word}“ wird als {name} gelesen: Um diesen Befehl auszuführen, geben Sie {name} davor an',
  'doubtful-boolean':
    '„{word}“ wird als {name} gelesen, nicht als Wert von {option}: Schreiben Sie {spelling}',
  'doubtful-quote':
    '„{word}“ beginnt mit einem typografischen Anführungszeichen, das keine Wörter verbindet: Verwenden Sie gerade Anführungszeichen',
  'doubtful-backslash':
    'der Wert „{word}“ von {name} enthält ein Anführungszeichen und danach {option}: Verdoppeln Sie unter Windows den Backslash vor einem schließenden Anführungszeichen',
  'doubtful-words':
    '„{word}“ wird als ein einziger Wert von {name} gelesen: Schreiben Sie {option} als eigenes Wort, um die Option anzugeben',
  'doubtful-dash':
    '„{word}“ wird als {name} gelesen: Eine Option beginnt mit einfachen Bindestrichen und ohne typografisches Anführungszeichen',
  'not-int': 'Ganzzahl erwartet',
  'int-too-large': 'Ganzzahlen sind nur bis zur Grenze von {limit} exakt',
  'not-float': 'Zahl erwartet',
  'float-comma': 'Zahl erwartet: Verwenden Sie „.“ als Dezimalzeichen und keine Kommas',
  'float-too-large': 'überschreitet die Grenze von {limit}',
  'not-boolean': 'true oder false, yes oder no, on oder off, 1 oder 0 erwartet',
  'not-count': 'Anzahl ab 0 erwartet',
  'out-of-range': '{range} erwartet',
  'no-match': 'muss dem Muster {pattern} entsprechen',
  comma: ', ',
  semicolon: '; ',
  quoted: '„{text}“',
  title: '{text}:',
  notes: '({text})',
  error: 'Fehler:',
  warning: 'Warnung:',
  'did-you-mean': 'meinten Sie {suggestions}?',
  'hint-commands': 'verfügbare Befehle: {commands}',
  'hint-choices': 'zur Auswahl stehen: {choices}',
  'hint-quotes': 'falls dies ein einziger Wert ist, setzen Sie ihn in Anführungszeichen: {quoted}',
  'hint-dashes': 'falls es zu {name} gehört, setzen Sie es hinter „--“',
  or: '{others} oder {last}',
  'with-hint': '{message} ({hint})',
  'more-issues': counted('de', 'count', {
    one: '... und {count} weiterer Fehler',
    other: '... und {count} weitere Fehler',
  }),
  'see-help': '„{command}“ liefert weitere Informationen',
  'from-variable': '{message} (aus {name})',
  'from-config': '{message} (aus der Konfiguration)',
  'from-file': '{file}: {message}',
  'from-line': '{file}:{line}: {message}',
  usage: 'Aufruf:',
  'usage-options': '[Optionen]',
  'usage-command': 'BEFEHL',
  'usage-value': 'WERT',
  arguments: 'Argumente:',
  options: 'Optionen:',
  'global-options': 'Globale Optionen:',
  commands: 'Befehle:',
  'default-command': 'Standardbefehl {command}:',
  examples: 'Beispiele:',
  help: 'diese Hilfe anzeigen und beenden',
  helpAll: 'auch erweiterte Optionen anzeigen und beenden',
  version: 'die Version anzeigen und beenden',
  'help-command': 'die Hilfe zu einem Befehl anzeigen',
  range: '{min} bis {max}',
  'range-from': 'mindestens {min}',
  'range-to': 'höchstens {max}',
  'note-choices': 'Auswahl: {choices}',
  'note-count': '{min} bis {max} Werte',
  'note-required': 'erforderlich',
  'note-repeatable': 'wiederholbar',
  'note-constant': 'ohne Wert: {value}',
  'note-default': 'Standard: {value}',
  'note-env': 'Umgebung: {name}',
  'note-deprecated': 'veraltet',
  'note-deprecated-because': 'veraltet: {advice}',
  'note-default-command': 'Standard',
  'write-failed': 'die Ausgabe konnte nicht geschrieben werden ({reason})',
  'env-args': 'Weitere Argumente werden aus der Variablen {name} gelesen.',
  'type-string': 'Text',
  'type-int': 'Ganzzahl',
  'type-float': 'Zahl',
  'type-bigint': 'große Ganzzahl',
  'type-boolean': 'Wahrheitswert',
  'type-date': 'Datum',
  'type-duration': 'Dauer',
  'type-email': 'E-Mail-Adresse',
  'type-url': 'URL',
  'type-json': 'JSON',

  // argwright/types
  'value-file': 'DATEI',
  'value-directory': 'VERZ',
  'value-date': 'DATUM',
  'value-duration': 'DAUER',
  'value-size': 'GRÖSSE',
  'value-email': 'E-MAIL',
  'value-host': 'RECHNER',
  'value-port': 'PORT',
  'value-key': 'SCHLÜSSEL',
  'value-name': 'NAME',
  'not-path': 'Pfad erwartet',
  'not-file': 'Datei erwartet, kein Verzeichnis',
  'not-directory': 'Verzeichnis erwartet, keine Datei',
  'no-such-file': 'Datei nicht gefunden',
  'no-such-directory': 'Verzeichnis nicht gefunden',
  'no-matching-file': 'keine Datei passt zu diesem Muster',
  'path-exists': 'existiert bereits',
  'path-unreachable': 'Zugriff nicht möglich ({code})',
  'not-url': 'vollständige URL erwartet, etwa https://example.com/path',
  'url-protocol': 'eines dieser Protokolle erwartet: {protocols}',
  'not-email': 'E-Mail-Adresse erwartet, etwa name@example.com',
  'not-host': 'Rechnername, IPv4- oder IPv6-Adresse erwartet',
  'url-not-address': 'eine URL ist keine Adresse: Geben Sie nur den Rechner an, oder Rechner:Port',
  'not-ipv4': 'IPv4-Adresse erwartet: vier Zahlen von 0 bis 255, ohne führende Nullen',
  'not-port': 'Port von 0 bis 65535 erwartet',
  'missing-port': 'der Port fehlt: Geben Sie ihn mit an, wie in {example}',
  'ambiguous-address': 'eckige Klammern erwartet: {withPort} hat einen Port, {withoutPort} hat keinen',
  'not-date': 'Datum als JJJJ-MM-TT oder Zeitpunkt wie 2026-01-31T14:30:00Z erwartet',
  'impossible-date': 'dieses Datum oder diese Uhrzeit gibt es nicht',
  'missing-zone': 'die Zeitzone fehlt: Z oder ein Versatz wie +02:00',
  'ambiguous-time': 'diese Ortszeit kommt zweimal vor: Ergänzen Sie einen Versatz wie +02:00',
  'too-precise': 'ganze Millisekunden erwartet',
  'not-duration': 'Dauer wie 90s oder 1h30m erwartet (Einheiten: w, d, h, m, s, ms)',
  'duration-order': 'jede Einheit darf nur einmal stehen, die größte zuerst',
  'not-bytes': 'Größe wie 512, 10MB oder 4KiB erwartet',
  'ambiguous-bytes': 'eindeutige Einheit erwartet: {decimal} rechnet mit 1000, {binary} mit 1024',
  'partial-byte': 'ganze Anzahl von Bytes erwartet',
  'too-large': 'überschreitet die Grenze von {limit}',
  'not-octal': 'nur die Ziffern 0 bis 7 erwartet, da eine führende Null eine Oktalzahl einleitet',
  'not-json': 'JSON erwartet, mit Schlüsseln und Zeichenketten in doppelten Anführungszeichen',
  'json-inexact': 'die Zahl {number} lässt sich nicht exakt darstellen',
  'json-repeated-key': 'der Schlüssel {key} kommt zweimal vor',
  'json-too-deep': 'die Verschachtelung überschreitet die Grenze von {limit} Ebenen',
  'not-pair': 'Schlüssel und Wert erwartet, wie in SCHLÜSSEL{separator}WERT',
  'not-word': 'einer dieser Werte erwartet: {words}',
  'no-alternative': '{reason}',
  'no-alternative-or-word': '{reason}; oder einer dieser Werte: {words}',
  'unnamed-sub-option': 'Name einer Unteroption erwartet',
  'unknown-sub-option': 'unbekannte Unteroption „{name}“ ({names})',
  'sub-option-needs-value': 'Wert erwartet, wie in {name}=WERT',
  'sub-option-takes-none': '{name} erlaubt keinen Wert',
  'sub-option-quote': 'der Wert von {name} muss mit seinem schließenden Anführungszeichen enden',
  'bad-sub-option': '{name}: {reason}',

  // argwright/config
  'file-absent': 'Datei nicht gefunden',
  'file-is-folder': 'dies ist ein Verzeichnis, keine Datei',
  'file-forbidden': 'keine Berechtigung, diese Datei zu lesen',
  'file-unreadable': 'diese Datei kann nicht gelesen werden ({reason})',
  'file-too-large': 'die Datei überschreitet die Grenze von {limit} MiB',
  'file-not-text': 'dies ist kein Text in UTF-8, UTF-16 oder Windows-1252: Speichern Sie die Datei als UTF-8',
  'file-other-encoding':
    'diese Zeile verwendet eine andere Codepage als Windows-1252: Speichern Sie die Datei als UTF-8',
  'file-mixed-encodings': 'die Datei mischt UTF-8 mit einer anderen Kodierung: Speichern Sie sie als UTF-8',
  'config-syntax': 'kein gültiges {format}: {reason}',
  'config-format-failed': '{reason}',
  'config-not-table': 'Schlüssel mit Werten erwartet, keine Liste und kein einzelner Wert',
  'config-too-deep': 'die Verschachtelung überschreitet die Grenze von {limit} Ebenen',
  'config-too-many': 'die Datei überschreitet die Grenze von {limit} Schlüsseln, Werten und Kommentaren',
  'config-alias-limit': 'das Auflösen der Aliasse überschreitet die Grenze von {limit} Werten',
  'config-needs-yaml':
    'zum Lesen von YAML wird das Paket „yaml“ benötigt: Führen Sie npm install yaml aus oder übergeben Sie in einem gebündelten Programm die Formate aus „argwright/yaml“',
  'config-documents': 'die Datei enthält mehr als ein YAML-Dokument: Entfernen Sie dieses „---“',
  'config-alias':
    'ein Wert, der mit „*“ beginnt, ist ein Alias, aber davor ist kein Anker dieses Namens vollständig definiert: Setzen Sie den Wert in Anführungszeichen',
  'config-tag':
    'ein Wert, der mit „!“ beginnt, ist ein Tag, und dieses ist unbekannt: Setzen Sie den Wert in Anführungszeichen',
  'config-backslash':
    'ein Backslash zwischen doppelten Anführungszeichen leitet eine Escape-Sequenz ein: Schreiben Sie in einem Pfad „\\\\“ oder „/“',
  'config-expected-key': 'Schlüssel erwartet',
  'config-expected-equals': '„=“ nach dem Schlüssel erwartet',
  'config-expected-comma':
    '„,“ oder „]“ erwartet: Setzen Sie einen Wert, der keine Liste ist, in Anführungszeichen',
  'config-triple-quote':
    'dreifache Anführungszeichen sind TOML, nicht INI: Geben Sie der Datei die Endung .toml',
  'config-unclosed': 'dieses {opener} wird nicht geschlossen',
  'config-unexpected': 'unerwartetes „{text}“',
  'config-continuation':
    '„{mark}“ beendet diese Zeile, aber die nächste sieht wie ein Schlüssel aus: Rücken Sie die nächste Zeile ein, um den Wert fortzusetzen, oder setzen Sie den Wert in Anführungszeichen',
  'config-indented':
    'das eingerückte „{key}“ könnte ein Schlüssel sein oder zum Wert darüber gehören: Entfernen Sie die Einrückung oder setzen Sie den Wert in Anführungszeichen',
  'config-operator':
    '„{operator}“ setzt keinen Schlüssel: Schreiben Sie „Schlüssel = Wert“, wiederholen Sie den Schlüssel, um eine Liste zu ergänzen, und setzen Sie einen Wert, der mit einem Sonderzeichen beginnt, in Anführungszeichen',
  'config-ender':
    '„{mark}“ beendet hier keinen Wert: Entfernen Sie es und geben Sie jedem Schlüssel eine Zeile, oder setzen Sie den Wert in Anführungszeichen',
  'config-spaced-key':
    'dieser Schlüssel scheint ein Leerzeichen zu enthalten: Setzen Sie ihn in Anführungszeichen oder schreiben Sie „=“ direkt dahinter',
  'config-list-form':
    'die Liste von „{key}“ hat eine Form, die INI nicht kennt: Schreiben Sie [a, b] oder setzen Sie einen einzelnen Wert in Anführungszeichen',
  'config-list-lines':
    'die eingerückten Zeilen von „{key}“ könnten Listeneinträge oder ein einziger Wert sein: Schreiben Sie [a, b] oder beenden Sie jede Zeile mit einem Leerzeichen und „\\“, um sie zu verbinden',
  'config-json-object':
    'INI kennt keine Objekte in geschweiften Klammern: Setzen Sie den ganzen JSON-Text in einfache oder eine Zeichenkette in doppelte Anführungszeichen',
  'config-false-value':
    '„{key}“ kann nicht false sein: Entfernen Sie den Schlüssel, um ihn ungesetzt zu lassen, oder schreiben Sie "false" in Anführungszeichen, wenn der Text gemeint ist',
  'config-odd-space':
    'neben dem Schlüssel steht ein geschütztes oder anderes besonderes Leerzeichen (U+{code}): Ersetzen Sie es durch ein normales',
  'config-modules-off':
    'diese Datei ist Code, den das Programm nicht ausführt: Verwenden Sie JSON, TOML, YAML oder INI',
  'config-module-failed': 'dieses Modul konnte nicht geladen werden ({reason})',
  'config-module-export':
    'der Standardexport des Moduls muss ein Objekt mit Einstellungen sein, keine Funktion und kein Promise',
  'config-module-waits': 'ein Konfigurationsmodul darf await nicht auf oberster Ebene verwenden',
  'config-module-types':
    'diese Laufzeitumgebung kann TypeScript nicht laden: Verwenden Sie eine .mjs-Datei oder Node ab 22.18',
  'config-module-value':
    'der Schlüssel „{key}“ darf keine Funktion und keine Klasseninstanz enthalten: Geben Sie eine Zeichenkette, eine Zahl oder eine Liste an',
  'config-rivals': '„{other}“ ist ebenfalls eine Konfigurationsdatei: Behalten Sie nur eine der beiden',
  'config-other-user': 'übersprungen, da die Datei einem anderen Benutzer gehört',
  'config-no-section': 'es gibt keinen Abschnitt „{key}“ mit Einstellungen',
  'config-extends-form': 'der Schlüssel „{key}“ erwartet einen Dateipfad oder eine Liste von Pfaden',
  'config-extends-absent': 'die zu erweiternde Datei „{file}“ existiert nicht',
  'config-extends-package':
    '„{file}“ soll erweitert werden, ist aber weder eine Datei noch ein installiertes Paket',
  'config-extends-cycle': 'die Dateien erweitern sich gegenseitig: {chain}',
  'config-extends-deep': 'die Kette der erweiterten Dateien überschreitet die Grenze von {limit} Ebenen',
  'config-extends-many': 'die Zahl der erweiterten Dateien überschreitet die Grenze von {limit}',
  'env-not-assignment': 'diese Zeile setzt {name} nicht: Schreiben Sie {name}=Wert',
  'env-hash':
    '„#“ beginnt hier einen Kommentar und beendet damit den Wert von {name}: Setzen Sie den Wert in Anführungszeichen oder fügen Sie vor „#“ ein Leerzeichen ein',
  'env-bad-reference':
    'der Wert von {name} enthält ein „${“, das sich nicht ersetzen lässt: Prüfen Sie, ob es geschlossen ist und einen Namen enthält, oder setzen Sie den Wert in einfache Anführungszeichen',
  'env-expands-far':
    'das Ersetzen der Variablen in {name} überschreitet die Grenze von {depth} Schritten oder {size} MiB',
  'env-unclosed': 'das Anführungszeichen am Anfang des Werts von {name} wird nicht geschlossen',
  'env-inner-quote':
    'der Wert von {name} geht nach einem schließenden Anführungszeichen weiter: Setzen Sie ihn ganz in Anführungszeichen einer Art, die er nicht enthält',
  'config-unknown-key': 'unbekannter Schlüssel „{key}“',
  'config-unknown-near': 'unbekannter Schlüssel „{key}“ (meinten Sie „{suggestion}“?)',
  'config-ambiguous-key': 'der Schlüssel „{key}“ könnte {first} oder {second} sein: Schreiben Sie ihn exakt',
  'config-repeated-key': 'der Schlüssel „{key}“ setzt {name} ein zweites Mal',
  'config-no-package-key': 'es gibt keinen Schlüssel „{key}“ mit Einstellungen',
  'config-needs-value': 'der Schlüssel „{key}“ erfordert einen Wert',
  'config-not-section': 'der Schlüssel „{key}“ erwartet einen Wert, keinen Abschnitt',
  'config-is-section': '„{key}“ ist ein Abschnitt und erlaubt keinen Wert',
  'config-not-pair': '„{key}“ muss ein einfacher Name mit einem einzigen Wert sein',
  'config-quoted-list':
    '„{key}“ enthält eine Liste in Anführungszeichen: Entfernen Sie diese oder setzen Sie für einen einzelnen Eintrag eckige Klammern darum',
  'config-null-item': 'die Liste von „{key}“ enthält den Wert null',
  'config-not-command': 'der Schlüssel „{key}“ erwartet den Namen eines Befehls',
  'config-empty-path': '{name} erfordert einen Dateipfad, ist aber leer',
  'save-failed': 'diese Datei kann nicht gespeichert werden ({reason}); sie bleibt unverändert',
  'save-unset': 'die Variable am Anfang dieses Pfads ist nicht gesetzt',
  'save-not-file': 'nur eine reguläre Datei kann gespeichert werden',
  'save-own-format': 'eine Datei im programmeigenen Format kann nicht gespeichert werden',
  'save-loses-comment':
    'beim Ändern von „{key}“ ginge dieser Kommentar verloren: Verschieben Sie ihn aus dem Wert heraus',
  'save-other-shape':
    '„{key}“ ist in der Datei und in den Änderungen einmal ein Abschnitt und einmal ein Wert',
  'save-lossy':
    'diese Änderung ist nicht möglich, ohne anderes zu verändern: Bearbeiten Sie die Datei von Hand',
  'save-not-settings':
    'dies ist Code oder Markup, nicht JSON, TOML, YAML oder INI: Bearbeiten Sie die Datei von Hand',
  'save-two-spellings':
    '„{key}“ könnte in dieser Datei „{first}“ oder „{second}“ sein: Schreiben Sie den Schlüssel exakt',
  'save-indented':
    'eine eingerückte Zeile unter „{key}“ könnte ein eigener Schlüssel sein, der verloren ginge: Entfernen Sie die Einrückung oder bearbeiten Sie die Datei von Hand',
  'save-env-quotes':
    'es gibt keine Anführungszeichen, mit denen eine Shell und dotenv für „{key}“ denselben Wert lesen: Bearbeiten Sie die Datei von Hand',
  'save-env-list': 'eine Variable kann keine Liste enthalten: Speichern Sie „{key}“ als eine Zeichenkette',
  'save-misread':
    '„{key}“ lässt sich nicht so schreiben, dass dieses Programm und {owner} es wie angegeben lesen: Bearbeiten Sie die Datei von Hand',
  'save-needs-section': 'in dieser Datei gehört jeder Schlüssel zu einem Abschnitt, aber „{key}“ hat keinen',
  'save-maybe-yaml':
    'diese Zeile sieht wie YAML aus, aber die Datei wird als INI gelesen: Geben Sie ihr die Endung .yaml oder .ini',
  'save-busy': counted('de', 'seconds', {
    one: 'andere Prozesse hielten diese Datei {seconds} Sekunde lang gesperrt; sie bleibt unverändert',
    other: 'andere Prozesse hielten diese Datei {seconds} Sekunden lang gesperrt; sie bleibt unverändert',
  }),
  'config-help': 'Einstellungen aus dieser Datei lesen',
  'env-help': 'Variablen aus dieser Datei lesen',
  'dump-help': 'die wirksamen Einstellungen ausgeben und beenden',
  'no-config-help': 'nur ausdrücklich genannte Konfigurationsdateien lesen',
  'files-user':
    'Die Konfigurationsdatei des Benutzers, unter Windows in %APPDATA%. EXT ist eine dieser Endungen: {endings}.',
  'files-project':
    'Die Konfigurationsdatei des Projekts, im nächstgelegenen Verzeichnis, das eine enthält, vom Arbeitsverzeichnis aufwärts bis zur Wurzel des Repositorys oder zum Home-Verzeichnis. In package.json stehen die Einstellungen unter dem Schlüssel {key}. Diese Datei hat Vorrang vor der des Benutzers.',
  'files-last-place':
    'Die Konfigurationsdatei des Benutzers, die nur gelesen wird, wenn das Projekt keine hat. Unter macOS liegt ihr Verzeichnis in ~/Library/Preferences, unter Windows in %APPDATA%.',
  'files-first-found':
    'Die Konfigurationsdatei des Projekts: die erste dieser Dateien, die nicht leer ist, vom Arbeitsverzeichnis aufwärts bis zum Home-Verzeichnis. EXT ist eine dieser Endungen: {endings}. In package.json stehen die Einstellungen unter dem Schlüssel {key}. Eine ausdrücklich genannte Datei ersetzt sie.',
  'files-section': 'Die Einstellungen stehen im Abschnitt {section}.',
  'files-section-of': 'In {file} stehen die Einstellungen im Abschnitt {section}.',
  'files-extends': 'Der Schlüssel {key} nennt Dateien, vor denen eine Konfigurationsdatei Vorrang hat.',
  'files-no-config': '--no-config überspringt jede nicht ausdrücklich genannte Konfigurationsdatei.',
  'files-env': 'Variablen; wird gelesen, falls vorhanden. Die Umgebung und spätere Dateien haben Vorrang.',

  // argwright/argv
  'response-unreadable': 'Argumentdatei „{file}“: {reason}',
  'response-absent':
    'es gibt keine Argumentdatei „{file}“ (schreiben Sie @@ für ein Wort, das mit @ beginnt)',
  'response-cycle': 'die Argumentdatei „{file}“ bindet sich selbst ein',
  'response-too-deep': 'die Verschachtelung der Argumentdateien überschreitet die Grenze von {limit} Ebenen',
  'response-too-many': 'die Argumentdateien überschreiten die Grenze von {limit} Wörtern',
  'response-too-long': 'die Argumentdateien überschreiten die Grenze von {limit} Zeichen',
  'response-open-quote': 'das Anführungszeichen {quote} wird nicht geschlossen',
  'response-apostrophe':
    'dieses {quote} würde mehrere Wörter zu einem verbinden: Setzen Sie einen Namen, der es enthält, in Anführungszeichen der anderen Art',
  'response-open-path':
    "das Anführungszeichen \" wird nicht geschlossen: Setzen Sie einen Pfad, der mit einem Backslash endet, in 'einfache Anführungszeichen'",
  'response-backslash':
    "dieser Backslash könnte ein Zeichen maskieren oder einen Pfad beenden: Setzen Sie das Wort in 'einfache Anführungszeichen'",

  // argwright/completion
  'completion-command': 'das Skript zur Tab-Vervollständigung für {shells} ausgeben',
  'completion-shell': 'SHELL',
  'completion-guide':
    'So schalten Sie die Tab-Vervollständigung für {name} ein. Öffnen Sie danach ein neues Terminal.',
  'completion-add-line': 'Fügen Sie für {shell} diese Zeile am Ende von {file} hinzu:',
  'completion-run-line': 'Führen Sie für {shell} diese Zeile einmal aus:',
  'completion-missing-shell': 'completion erfordert eine Shell ({shells})',
  'completion-unknown-shell': 'für „{word}“ gibt es keine Vervollständigung ({shells})',
  'completion-extra-word': 'completion erwartet nur eine Shell: Entfernen Sie, was danach folgt',

  // argwright/docs
  'doc-name': 'Bezeichnung',
  'doc-synopsis': 'Übersicht',
  'doc-description': 'Beschreibung',
  'doc-environment': 'Umgebungsvariablen',
  'doc-files': 'Dateien',
  'doc-exit-status': 'Exit-Status',
  'doc-notes': 'Anmerkungen',
  'doc-summary': 'Befehlszeilenprogramm',
  'doc-response-files':
    'Ein Wort @DATEI steht für die Wörter in dieser Datei. Schreiben Sie @@ für ein Wort, das mit @ beginnt.',
  'doc-variable': 'Setzt {names}.',
  'doc-variable-args': 'Enthält weitere Argumente; die Befehlszeile hat Vorrang.',
  'doc-variable-config': 'Nennt eine Konfigurationsdatei.',
  'doc-of-command': '{name} von {command}',
  'doc-config-order':
    'Die Befehlszeile hat Vorrang vor der Umgebung, die Umgebung vor Konfigurationsdateien.',
  'doc-config-flag': '{flag} nennt eine Konfigurationsdatei und darf wiederholt werden.',
  'doc-config-search': 'Eine Konfigurationsdatei; wird gelesen, falls vorhanden.',
  'doc-config-later':
    'Eine Konfigurationsdatei; wird gelesen, falls vorhanden. Sie hat Vorrang vor den obigen.',
  'doc-config-beside': 'Eine Konfigurationsdatei im Verzeichnis von {name}; wird gelesen, falls vorhanden.',
  'doc-exit-success': 'Erfolg.',
  'doc-exit-usage': 'Ein Fehler in den Argumenten.',
  'doc-exit-sources': 'Ein Fehler in den Argumenten oder in einer Variablen oder Datei, die sie liefert.',
  'doc-schema-command': 'Der Befehl, der ausgeführt wird, wenn die Befehlszeile keinen nennt.',

  // argwright/prompt
  'prompt-described': '{name} ({help})',
  'prompt-help': 'nie nach einem fehlenden Wert fragen',
  'prompt-question': '{question}: ',
  'prompt-choices': '{question} [{choices}]: ',
  'prompt-yes': 'ja',
  'prompt-no': 'nein',
} satisfies Table;

/** Every sentence in German. */
export default table satisfies Whole<typeof table> as Messages;
