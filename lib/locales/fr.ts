// French. Model-translated, and not reviewed by a native speaker: see docs/languages.md.
import { type Messages, type Table, type Whole, counted } from './table.js';

const table = {
  // argwright
  'unknown-option': 'option «\xa0{option}\xa0» inconnue',
  'unknown-letter': 'option «\xa0{option}\xa0» inconnue dans «\xa0{word}\xa0»',
  'misplaced-option': 'l’option «\xa0{option}\xa0» doit précéder la commande «\xa0{command}\xa0»',
  'early-option': 'l’option «\xa0{option}\xa0» doit suivre la commande «\xa0{command}\xa0»',
  'early-own-option': 'l’option «\xa0{option}\xa0» doit suivre {name}',
  'dropped-option': 'l’option inconnue «\xa0{option}\xa0» est ignorée',
  'dropped-with-value': 'l’option inconnue «\xa0{option}\xa0» est ignorée, ainsi que le mot qui la suit',
  'two-commands':
    'cette ligne peut lancer «\xa0{first}\xa0» ou «\xa0{second}\xa0»\xa0: placez en premier la commande voulue, comme dans «\xa0{program} {first} ...\xa0» ou «\xa0{program} {second} ...\xa0»',
  'command-or-value':
    '«\xa0{word}\xa0» peut être une commande ou la valeur de {option}\xa0: placez ce mot en premier pour lancer la commande, ou écrivez {spelling}',
  'value-or-command':
    '«\xa0{word}\xa0» peut être une valeur de {option} ou une commande\xa0: accolez chaque valeur, comme dans {spelling}',
  'ambiguous-option': 'l’option «\xa0{option}\xa0» est ambiguë\xa0: il peut s’agir de {candidates}',
  'unknown-command': 'commande «\xa0{command}\xa0» inconnue',
  'taken-command': 'commande inconnue, car {option} a pris «\xa0{word}\xa0» comme valeur',
  'missing-command': 'commande manquante ({commands})',
  'missing-value': '{name} nécessite une valeur',
  'missing-values': '{name} nécessite {count} valeurs, mais en a reçu {given}',
  'missing-least': '{name} nécessite au moins {count} valeurs, mais en a reçu {given}',
  'dash-value': '{problem} (écrivez {spelling} si la valeur commence par un tiret)',
  'needs-attached': 'la valeur de {name} doit être accolée\xa0: écrivez {spelling}',
  'needs-detached': 'la valeur de {name} doit être le mot suivant\xa0: écrivez {spelling}',
  'unexpected-value': '{name} n’accepte pas de valeur',
  'extra-values': '{name} accepte au plus {count} valeurs, mais en a reçu {given}',
  'one-value': '{name} accepte une seule valeur, pas une liste',
  'unexpected-argument': 'argument «\xa0{word}\xa0» inattendu',
  'unexpected-arguments': counted('fr', 'count', {
    one: 'argument «\xa0{word}\xa0» inattendu, ainsi que {count} autre',
    other: 'argument «\xa0{word}\xa0» inattendu, ainsi que {count} autres',
  }),
  'missing-argument': 'il manque {name}',
  'missing-described': 'il manque {name} ({help})',
  'missing-any': 'il manque {names}',
  swallowed: 'il manque {name}\xa0: {option} a pris {words}\xa0; placez «\xa0--\xa0» avant {name}',
  'invalid-value': '«\xa0{word}\xa0» n’est pas valide pour {name}',
  'invalid-because': '«\xa0{word}\xa0» n’est pas valide pour {name}\xa0: {reason}',
  refused: '{name} n’est pas valide',
  'refused-because': '{name} n’est pas valide\xa0: {reason}',
  'invalid-choice': '«\xa0{word}\xa0» n’est pas un choix possible pour {name} ({choices})',
  'repeated-option': '{name} ne peut figurer qu’une seule fois',
  conflict: '{name} est incompatible avec {other}',
  'missing-dependency': '{name} nécessite {other}',
  'failed-check': 'ces arguments sont incompatibles',
  'open-quote': 'un guillemet {quote} n’est jamais fermé',
  deprecated: '{name} est obsolète',
  'deprecated-because': '{name} est obsolète\xa0: {advice}',
  'command-or-data':
    '«\xa0{word}\xa0» peut être une commande ou une donnée pour «\xa0{command}\xa0»\xa0: placez ce mot en premier pour lancer la commande, ou après «\xa0--\xa0» si c’est une donnée',
  'command-or-own-data':
    '«\xa0{word}\xa0» peut être une commande ou une donnée\xa0: placez ce mot en premier pour lancer la commande, ou après «\xa0--\xa0» si c’est une donnée',
  'late-default':
    '«\xa0{word}\xa0» suit l’une de ses propres options\xa0: placez ce mot en premier, ou après «\xa0--\xa0» si c’est une donnée',
  'late-command': '«\xa0{word}\xa0» est une commande\xa0: placez-la en premier',
  'option-or-data':
    '«\xa0{option}\xa0» est ici une donnée, car «\xa0--\xa0» précède «\xa0{command}\xa0»\xa0: retirez ce «\xa0--\xa0» pour passer l’option, ou placez-le après «\xa0{command}\xa0» si c’est une donnée',
  'odd-character': '{message} (contient {character})',
  'odd-return': 'un retour chariot\xa0: le script a des fins de ligne Windows',
  'odd-en-dash': 'un tiret demi-cadratin',
  'odd-em-dash': 'un tiret cadratin',
  'odd-minus': 'un signe moins, U+2212',
  'odd-dash': 'un tiret qui n’est pas un simple trait d’union, U+{code}',
  'odd-end-space': 'une espace au début ou à la fin',
  'odd-no-break-space': 'une espace insécable',
  'odd-tab': 'une tabulation',
  'odd-newline': 'un saut de ligne',
  'odd-space': 'une espace spéciale, U+{code}',
  'odd-invisible': 'un caractère invisible, U+{code}',
  'odd-full-width': 'un caractère pleine chasse, U+{code}',
  'odd-look-alike': 'un caractère qui ressemble à un autre, U+{code}',
  'doubtful-return':
    'la valeur «\xa0{word}\xa0» de {name} se termine par un retour chariot\xa0: un script ou un fichier a des fins de ligne Windows',
  'doubtful-equals':
    '«\xa0=\xa0» est lu comme une valeur de {name}\xa0: ne mettez pas d’espaces autour de «\xa0=\xa0», ou écrivez {spelling} si c’est voulu',
  'doubtful-spaces':
    '«\xa0=\xa0» est lu comme {name}\xa0: ne mettez pas d’espaces entre {option} et sa valeur',
  'doubtful-npm':
    'npm a gardé --dry-run pour lui, l’exécution est donc réelle\xa0: écrivez «\xa0npm run {script} -- --dry-run\xa0»',
  'doubtful-command':
    '«\xa0{word}\xa0» est lu comme {name}\xa0: pour lancer cette commande, indiquez {name} avant elle',
  'doubtful-boolean':
    '«\xa0{word}\xa0» est lu comme {name}, et non comme la valeur de {option}\xa0: écrivez {spelling}',
  'doubtful-quote':
    '«\xa0{word}\xa0» commence par un guillemet typographique, qui ne regroupe pas les mots\xa0: utilisez des guillemets droits',
  'doubtful-backslash':
    'la valeur «\xa0{word}\xa0» de {name} contient un guillemet puis {option}\xa0: sous Windows, doublez la barre oblique inverse avant un guillemet fermant',
  'doubtful-words':
    '«\xa0{word}\xa0» est lu comme une seule valeur de {name}\xa0: pour passer {option}, faites-en un mot à part',
  'doubtful-dash':
    '«\xa0{word}\xa0» est lu comme {name}\xa0: une option commence par de simples traits d’union, sans guillemet typographique',
  'not-int': 'entier attendu',
  'int-too-large': 'les entiers ne sont exacts que jusqu’à la limite de {limit}',
  'not-float': 'nombre attendu',
  'float-comma': 'nombre attendu\xa0: utilisez «\xa0.\xa0» pour les décimales, sans virgule',
  'float-too-large': 'dépasse la limite de {limit}',
  'not-boolean': 'valeur attendue\xa0: true ou false, yes ou no, on ou off, 1 ou 0',
  'not-count': 'entier positif ou nul attendu',
  'out-of-range': 'valeur attendue\xa0: {range}',
  'no-match': 'doit correspondre à {pattern}',
  comma: ', ',
  semicolon: '\xa0; ',
  quoted: '«\xa0{text}\xa0»',
  title: '{text}\xa0:',
  notes: '({text})',
  error: 'erreur\xa0:',
  warning: 'avertissement\xa0:',
  'did-you-mean': 'vouliez-vous dire {suggestions}\xa0?',
  'hint-commands': 'les commandes sont\xa0: {commands}',
  'hint-choices': 'les choix possibles sont\xa0: {choices}',
  'hint-quotes': 's’il s’agit d’une seule valeur, mettez-la entre guillemets\xa0: {quoted}',
  'hint-dashes': 'si ce mot fait partie de {name}, placez-le après «\xa0--\xa0»',
  or: '{others} ou {last}',
  'with-hint': '{message} ({hint})',
  'more-issues': counted('fr', 'count', {
    one: '... et {count} autre',
    other: '... et {count} autres',
  }),
  'see-help': 'lancez «\xa0{command}\xa0» pour en savoir plus',
  'from-variable': '{message} (provient de {name})',
  'from-config': '{message} (provient de la configuration)',
  'from-file': '{file}: {message}',
  'from-line': '{file}:{line}: {message}',
  usage: 'utilisation\xa0:',
  'usage-options': '[options]',
  'usage-command': 'COMMANDE',
  'usage-value': 'VALEUR',
  arguments: 'arguments\xa0:',
  options: 'options\xa0:',
  'global-options': 'options globales\xa0:',
  commands: 'commandes\xa0:',
  'default-command': 'commande par défaut {command}\xa0:',
  examples: 'exemples\xa0:',
  help: 'afficher cette aide et quitter',
  helpAll: 'afficher aussi les options avancées et quitter',
  version: 'afficher la version et quitter',
  'help-command': 'afficher l’aide d’une commande',
  range: 'de {min} à {max}',
  'range-from': '{min} ou plus',
  'range-to': '{max} ou moins',
  'note-choices': 'au choix\xa0: {choices}',
  'note-count': 'de {min} à {max} valeurs',
  'note-required': 'obligatoire',
  'note-repeatable': 'répétable',
  'note-constant': 'sans valeur\xa0: {value}',
  'note-default': 'par défaut\xa0: {value}',
  'note-env': 'variable\xa0: {name}',
  'note-deprecated': 'obsolète',
  'note-deprecated-because': 'obsolète\xa0: {advice}',
  'note-default-command': 'par défaut',
  'write-failed': 'impossible d’écrire la sortie ({reason})',
  'env-args': 'D’autres arguments sont lus dans la variable {name}.',
  'type-string': 'texte',
  'type-int': 'entier',
  'type-float': 'nombre',
  'type-bigint': 'grand entier',
  'type-boolean': 'booléen',
  'type-date': 'date',
  'type-duration': 'durée',
  'type-email': 'courriel',
  'type-url': 'URL',
  'type-json': 'JSON',

  // argwright/types
  'value-file': 'FICHIER',
  'value-directory': 'RÉP',
  'value-date': 'DATE',
  'value-duration': 'DURÉE',
  'value-size': 'TAILLE',
  'value-email': 'COURRIEL',
  'value-host': 'HÔTE',
  'value-port': 'PORT',
  'value-key': 'CLÉ',
  'value-name': 'NOM',
  'not-path': 'chemin attendu',
  'not-file': 'fichier attendu, et non un répertoire',
  'not-directory': 'répertoire attendu, et non un fichier',
  'no-such-file': 'ce fichier n’existe pas',
  'no-such-directory': 'ce répertoire n’existe pas',
  'no-matching-file': 'aucun fichier ne correspond à ce motif',
  'path-exists': 'existe déjà',
  'path-unreachable': 'accès impossible ({code})',
  'not-url': 'URL complète attendue, comme https://example.com/path',
  'url-protocol': 'le protocole doit être l’un de ceux-ci\xa0: {protocols}',
  'not-email': 'adresse électronique attendue, comme name@example.com',
  'not-host': 'nom d’hôte attendu, ou adresse IPv4 ou IPv6',
  'url-not-address': 'une URL n’est pas une adresse\xa0: indiquez seulement son hôte, ou hôte:port',
  'not-ipv4': 'adresse IPv4 attendue\xa0: quatre nombres de 0 à 255, sans zéro initial',
  'not-port': 'port de 0 à 65535 attendu',
  'missing-port': 'il faut aussi un port, comme dans {example}',
  'ambiguous-address': 'crochets attendus\xa0: {withPort} a un port, {withoutPort} n’en a pas',
  'not-date': 'date attendue au format AAAA-MM-JJ, ou date et heure au format AAAA-MM-JJThh:mm:ssZ',
  'impossible-date': 'cette date ou cette heure n’existe pas',
  'missing-zone': 'il faut aussi un fuseau horaire\xa0: Z, ou un décalage comme +02:00',
  'ambiguous-time': 'cette heure locale survient deux fois\xa0: ajoutez un décalage comme +02:00',
  'too-precise': 'nombre entier de millisecondes attendu',
  'not-duration': 'durée attendue, comme 90s ou 1h30m (unités\xa0: w, d, h, m, s, ms)',
  'duration-order': 'chaque unité doit figurer une seule fois, la plus grande en premier',
  'not-bytes': 'taille attendue, comme 512, 10MB ou 4KiB',
  'ambiguous-bytes': 'unité sans ambiguïté attendue\xa0: {decimal} compte par 1000, {binary} par 1024',
  'partial-byte': 'nombre entier d’octets attendu',
  'too-large': 'dépasse la limite de {limit}',
  'not-octal': 'seuls les chiffres de 0 à 7 sont permis, car un zéro initial indique l’octal',
  'not-json': 'JSON attendu, avec les clés et les chaînes entre guillemets doubles',
  'json-inexact': 'le nombre {number} ne peut pas être représenté exactement',
  'json-repeated-key': 'la clé {key} figure deux fois',
  'json-too-deep': 'l’imbrication dépasse la limite de {limit} niveaux',
  'not-pair': 'clé et valeur attendues, comme dans CLÉ{separator}VALEUR',
  'not-word': 'valeur attendue parmi\xa0: {words}',
  'no-alternative': '{reason}',
  'no-alternative-or-word': '{reason}\xa0; ou une valeur parmi\xa0: {words}',
  'unnamed-sub-option': 'nom de sous-option attendu',
  'unknown-sub-option': 'sous-option «\xa0{name}\xa0» inconnue ({names})',
  'sub-option-needs-value': 'valeur attendue, comme dans {name}=VALEUR',
  'sub-option-takes-none': '{name} n’accepte pas de valeur',
  'sub-option-quote': 'la valeur de {name} doit se terminer par son guillemet fermant',
  'bad-sub-option': '{name}\xa0: {reason}',

  // argwright/config
  'file-absent': 'ce fichier n’existe pas',
  'file-is-folder': 'c’est un répertoire, pas un fichier',
  'file-forbidden': 'permission de lire ce fichier non accordée',
  'file-unreadable': 'impossible de lire ce fichier ({reason})',
  'file-too-large': 'le fichier dépasse la limite de {limit} Mio',
  'file-not-text':
    'ce n’est pas du texte en UTF-8, UTF-16 ou Windows-1252\xa0: enregistrez le fichier en UTF-8',
  'file-other-encoding':
    'cette ligne utilise une page de codes autre que Windows-1252\xa0: enregistrez le fichier en UTF-8',
  'file-mixed-encodings': 'le fichier mêle UTF-8 et un autre encodage\xa0: enregistrez-le en UTF-8',
  'config-syntax': '{format} non valide\xa0: {reason}',
  'config-format-failed': '{reason}',
  'config-not-table': 'des clés avec leurs valeurs sont attendues, et non une liste ou une valeur seule',
  'config-too-deep': 'l’imbrication dépasse la limite de {limit} niveaux',
  'config-too-many': 'le fichier dépasse la limite de {limit} clés, valeurs et commentaires',
  'config-alias-limit': 'une fois développés, les alias dépassent la limite de {limit} valeurs',
  'config-needs-yaml':
    'la lecture du YAML nécessite le paquet «\xa0yaml\xa0»\xa0: lancez npm install yaml ou, dans un programme empaqueté, passez les formats de «\xa0argwright/yaml\xa0»',
  'config-documents': 'le fichier contient plusieurs documents YAML\xa0: retirez ce «\xa0---\xa0»',
  'config-alias':
    'une valeur qui commence par «\xa0*\xa0» est un alias, mais aucune ancre de ce nom n’est entièrement définie plus haut\xa0: mettez la valeur entre guillemets',
  'config-tag':
    'une valeur qui commence par «\xa0!\xa0» est une étiquette, et celle-ci est inconnue\xa0: mettez la valeur entre guillemets',
  'config-backslash':
    'entre guillemets doubles, une barre oblique inverse introduit une séquence d’échappement\xa0: dans un chemin, écrivez «\xa0\\\\\xa0» ou «\xa0/\xa0»',
  'config-expected-key': 'clé attendue',
  'config-expected-equals': '«\xa0=\xa0» attendu après la clé',
  'config-expected-comma':
    '«\xa0,\xa0» ou «\xa0]\xa0» attendu\xa0: mettez entre guillemets une valeur qui n’est pas une liste',
  'config-triple-quote':
    'les guillemets triples relèvent de TOML, pas d’INI\xa0: donnez au fichier l’extension .toml',
  'config-unclosed': 'ce {opener} n’est jamais fermé',
  'config-unexpected': '«\xa0{text}\xa0» inattendu',
  'config-continuation':
    '«\xa0{mark}\xa0» termine cette ligne, mais la suivante ressemble à une clé\xa0: indentez-la pour continuer la valeur, ou mettez la valeur entre guillemets',
  'config-indented':
    '«\xa0{key}\xa0», indenté, peut être une clé ou la suite de la valeur précédente\xa0: retirez l’indentation, ou mettez la valeur entre guillemets',
  'config-operator':
    '«\xa0{operator}\xa0» ne définit pas une clé\xa0: écrivez «\xa0clé = valeur\xa0», répétez la clé pour compléter une liste, et mettez entre guillemets une valeur qui commence par un signe',
  'config-ender':
    '«\xa0{mark}\xa0» ne termine pas une valeur ici\xa0: retirez-le et mettez une clé par ligne, ou mettez la valeur entre guillemets',
  'config-spaced-key':
    'cette clé semble contenir une espace\xa0: mettez-la entre guillemets, ou écrivez «\xa0=\xa0» juste après',
  'config-list-form':
    'la liste de «\xa0{key}\xa0» a une forme qui n’existe pas en INI\xa0: écrivez [a, b], ou mettez une valeur unique entre guillemets',
  'config-list-lines':
    'les lignes indentées de «\xa0{key}\xa0» peuvent être des éléments ou une seule valeur\xa0: écrivez [a, b], ou terminez chaque ligne par une espace et «\xa0\\\xa0» pour les joindre',
  'config-json-object':
    'INI n’a pas d’objets entre accolades\xa0: mettez tout le texte JSON entre guillemets simples, ou une chaîne entre guillemets doubles',
  'config-false-value':
    '«\xa0{key}\xa0» ne peut pas valoir false\xa0: retirez la clé pour ne pas la définir, ou écrivez "false" entre guillemets pour obtenir ce texte',
  'config-odd-space':
    'une espace insécable ou une autre espace spéciale (U+{code}) se trouve à côté de la clé\xa0: remplacez-la par une espace normale',
  'config-modules-off':
    'ce fichier est du code, que le programme n’exécute pas\xa0: utilisez JSON, TOML, YAML ou INI',
  'config-module-failed': 'échec du chargement de ce module ({reason})',
  'config-module-export':
    'l’export par défaut du module doit être un objet de paramètres, et non une fonction ou une promesse',
  'config-module-waits': 'un module de configuration ne peut pas utiliser await au premier niveau',
  'config-module-types':
    'cet environnement d’exécution ne peut pas charger TypeScript\xa0: utilisez un fichier .mjs, ou Node 22.18 ou ultérieur',
  'config-module-value':
    'la clé «\xa0{key}\xa0» ne peut contenir ni fonction ni instance de classe\xa0: indiquez une chaîne, un nombre ou une liste',
  'config-rivals': '«\xa0{other}\xa0» est aussi un fichier de configuration\xa0: ne gardez que l’un des deux',
  'config-other-user': 'ignoré, car il appartient à un autre utilisateur',
  'config-no-section': 'il n’y a pas de section «\xa0{key}\xa0» contenant des paramètres',
  'config-extends-form': 'la clé «\xa0{key}\xa0» attend le chemin d’un fichier, ou une liste de chemins',
  'config-extends-absent': 'le fichier à étendre «\xa0{file}\xa0» n’existe pas',
  'config-extends-package':
    'impossible d’étendre «\xa0{file}\xa0», qui n’est ni un fichier ni un paquet installé',
  'config-extends-cycle': 'les fichiers s’étendent mutuellement\xa0: {chain}',
  'config-extends-deep': 'la chaîne des fichiers étendus dépasse la profondeur limite de {limit}',
  'config-extends-many': 'le nombre de fichiers étendus dépasse la limite de {limit}',
  'env-not-assignment': 'cette ligne ne définit pas {name}\xa0: écrivez {name}=valeur',
  'env-hash':
    '«\xa0#\xa0» commence ici un commentaire et termine donc la valeur de {name}\xa0: mettez la valeur entre guillemets, ou ajoutez une espace avant «\xa0#\xa0»',
  'env-bad-reference':
    'la valeur de {name} contient un «\xa0${\xa0» impossible à substituer\xa0: vérifiez qu’il est fermé et contient un nom, ou mettez la valeur entre guillemets simples',
  'env-expands-far':
    'la substitution des variables de {name} dépasse la limite de {depth} étapes ou de {size} Mio',
  'env-unclosed': 'le guillemet qui ouvre la valeur de {name} n’est jamais fermé',
  'env-inner-quote':
    'la valeur de {name} continue après un guillemet fermant\xa0: entourez-la en entier de guillemets d’un type qu’elle ne contient pas',
  'config-unknown-key': 'clé «\xa0{key}\xa0» inconnue',
  'config-unknown-near': 'clé «\xa0{key}\xa0» inconnue (vouliez-vous dire «\xa0{suggestion}\xa0»\xa0?)',
  'config-ambiguous-key': 'la clé «\xa0{key}\xa0» peut être {first} ou {second}\xa0: écrivez-la exactement',
  'config-repeated-key': 'la clé «\xa0{key}\xa0» définit {name} une seconde fois',
  'config-no-package-key': 'il n’y a pas de clé «\xa0{key}\xa0» contenant des paramètres',
  'config-needs-value': 'la clé «\xa0{key}\xa0» nécessite une valeur',
  'config-not-section': 'la clé «\xa0{key}\xa0» attend une valeur, pas une section',
  'config-is-section': '«\xa0{key}\xa0» est une section et n’accepte pas de valeur',
  'config-not-pair': '«\xa0{key}\xa0» doit être un nom simple avec une seule valeur',
  'config-quoted-list':
    '«\xa0{key}\xa0» contient une liste entre guillemets\xa0: retirez les guillemets, ou entourez-les de crochets pour un seul élément',
  'config-null-item': 'la liste de «\xa0{key}\xa0» contient un null',
  'config-not-command': 'la clé «\xa0{key}\xa0» attend le nom d’une commande',
  'config-empty-path': '{name} nécessite le chemin d’un fichier, mais sa valeur est vide',
  'save-failed': 'impossible d’enregistrer ce fichier ({reason})\xa0; il reste inchangé',
  'save-unset': 'la variable au début de ce chemin n’est pas définie',
  'save-not-file': 'seul un fichier ordinaire peut être enregistré',
  'save-own-format': 'un fichier au format propre au programme ne peut pas être enregistré',
  'save-loses-comment': 'modifier «\xa0{key}\xa0» ferait perdre ce commentaire\xa0: sortez-le de la valeur',
  'save-other-shape':
    'le fichier et les modifications divergent\xa0: «\xa0{key}\xa0» est une section d’un côté et une valeur de l’autre',
  'save-lossy':
    'cette modification est impossible sans altérer autre chose\xa0: modifiez le fichier à la main',
  'save-not-settings':
    'c’est du code ou du balisage, et non du JSON, du TOML, du YAML ou de l’INI\xa0: modifiez le fichier à la main',
  'save-two-spellings':
    'dans ce fichier, «\xa0{key}\xa0» peut être «\xa0{first}\xa0» ou «\xa0{second}\xa0»\xa0: écrivez la clé exactement',
  'save-indented':
    'une ligne indentée sous «\xa0{key}\xa0» pourrait être une clé à part, qui serait perdue\xa0: retirez son indentation, ou modifiez le fichier à la main',
  'save-env-quotes':
    'aucun type de guillemets ne permet à un shell et à dotenv de lire la même valeur pour «\xa0{key}\xa0»\xa0: modifiez le fichier à la main',
  'save-env-list':
    'une variable ne peut pas contenir de liste\xa0: enregistrez «\xa0{key}\xa0» en une seule chaîne',
  'save-misread':
    'aucune écriture de «\xa0{key}\xa0» ne serait lue telle quelle à la fois par ce programme et par {owner}\xa0: modifiez le fichier à la main',
  'save-needs-section': 'dans ce fichier, chaque clé appartient à une section, et «\xa0{key}\xa0» n’en a pas',
  'save-maybe-yaml':
    'cette ligne ressemble à du YAML, mais le fichier est lu comme INI\xa0: terminez son nom par .yaml ou .ini',
  'save-busy': counted('fr', 'seconds', {
    one: 'd’autres processus ont gardé ce fichier verrouillé pendant {seconds} seconde\xa0; il reste inchangé',
    other:
      'd’autres processus ont gardé ce fichier verrouillé pendant {seconds} secondes\xa0; il reste inchangé',
  }),
  'config-help': 'lire les paramètres dans ce fichier',
  'env-help': 'lire des variables dans ce fichier',
  'dump-help': 'afficher les paramètres en vigueur et quitter',
  'no-config-help': 'ne lire que les fichiers de configuration indiqués',
  'files-user':
    'Le fichier de configuration de l’utilisateur, dans %APPDATA% sous Windows. EXT est l’une de ces extensions\xa0: {endings}.',
  'files-project':
    'Le fichier de configuration du projet, dans le plus proche répertoire qui en contient un, du répertoire de travail jusqu’à la racine du dépôt ou au répertoire personnel. Dans package.json, les paramètres sont sous la clé {key}. Ce fichier prévaut sur celui de l’utilisateur.',
  'files-last-place':
    'Le fichier de configuration de l’utilisateur, lu seulement si le projet n’en a pas. Son répertoire est dans ~/Library/Preferences sous macOS, et dans %APPDATA% sous Windows.',
  'files-first-found':
    'Le fichier de configuration du projet\xa0: le premier de ceux-ci qui n’est pas vide, du répertoire de travail jusqu’au répertoire personnel. EXT est l’une de ces extensions\xa0: {endings}. Dans package.json, les paramètres sont sous la clé {key}. Un fichier indiqué explicitement le remplace.',
  'files-section': 'Les paramètres sont dans la section {section}.',
  'files-section-of': 'Dans {file}, les paramètres sont dans la section {section}.',
  'files-extends': 'La clé {key} désigne des fichiers sur lesquels un fichier de configuration prévaut.',
  'files-no-config': '--no-config ignore tout fichier de configuration qui n’est pas indiqué explicitement.',
  'files-env':
    'Des variables, lues si le fichier existe. L’environnement et les fichiers suivants prévalent sur elles.',

  // argwright/argv
  'response-unreadable': 'fichier d’arguments «\xa0{file}\xa0»\xa0: {reason}',
  'response-absent':
    'le fichier d’arguments «\xa0{file}\xa0» n’existe pas (écrivez @@ pour un mot qui commence par @)',
  'response-cycle': 'le fichier d’arguments «\xa0{file}\xa0» s’inclut lui-même',
  'response-too-deep': 'l’imbrication des fichiers d’arguments dépasse la limite de {limit} niveaux',
  'response-too-many': 'les fichiers d’arguments dépassent la limite de {limit} mots',
  'response-too-long': 'les fichiers d’arguments dépassent la limite de {limit} caractères',
  'response-open-quote': 'un guillemet {quote} n’est jamais fermé',
  'response-apostrophe':
    'ce {quote} réunirait plusieurs mots en un seul\xa0: mettez le nom qui le contient entre guillemets de l’autre type',
  'response-open-path':
    "un guillemet \" n’est jamais fermé\xa0: mettez entre 'guillemets simples' un chemin qui se termine par une barre oblique inverse",
  'response-backslash':
    "cette barre oblique inverse peut être un échappement ou la fin d’un chemin\xa0: mettez le mot entre 'guillemets simples'",

  // argwright/completion
  'completion-command': 'afficher le script de complétion pour {shells}',
  'completion-shell': 'SHELL',
  'completion-guide':
    'Pour activer la complétion de {name}, procédez comme suit, puis ouvrez un nouveau terminal.',
  'completion-add-line': 'Pour {shell}, ajoutez cette ligne à la fin de {file}\xa0:',
  'completion-run-line': 'Pour {shell}, exécutez cette ligne une fois\xa0:',
  'completion-missing-shell': 'completion nécessite un shell ({shells})',
  'completion-unknown-shell': 'il n’y a pas de complétion pour «\xa0{word}\xa0» ({shells})',
  'completion-extra-word': 'completion n’accepte qu’un shell\xa0: retirez ce qui suit',

  // argwright/docs
  'doc-name': 'Nom',
  'doc-synopsis': 'Synopsis',
  'doc-description': 'Description',
  'doc-environment': 'Environnement',
  'doc-files': 'Fichiers',
  'doc-exit-status': 'Code de retour',
  'doc-notes': 'Notes',
  'doc-summary': 'programme en ligne de commande',
  'doc-response-files':
    'Un mot @FICHIER représente les mots de ce fichier. Écrivez @@ pour un mot qui commence par @.',
  'doc-variable': 'Définit {names}.',
  'doc-variable-args': 'Contient d’autres arguments, sur lesquels la ligne de commande prévaut.',
  'doc-variable-config': 'Désigne un fichier de configuration.',
  'doc-of-command': '{name} de {command}',
  'doc-config-order':
    'La ligne de commande prévaut sur l’environnement, et l’environnement sur les fichiers de configuration.',
  'doc-config-flag': '{flag} désigne un fichier de configuration et peut figurer plusieurs fois.',
  'doc-config-search': 'Un fichier de configuration, lu s’il existe.',
  'doc-config-later': 'Un fichier de configuration, lu s’il existe. Il prévaut sur les précédents.',
  'doc-config-beside': 'Un fichier de configuration dans le répertoire de {name}, lu s’il existe.',
  'doc-exit-success': 'Succès.',
  'doc-exit-usage': 'Une erreur dans les arguments.',
  'doc-exit-sources': 'Une erreur dans les arguments, ou dans une variable ou un fichier qui les fournit.',
  'doc-schema-command': 'La commande à lancer quand la ligne de commande n’en indique aucune.',

  // argwright/prompt
  'prompt-described': '{name} ({help})',
  'prompt-help': 'ne jamais demander une valeur manquante',
  'prompt-question': '{question}\xa0: ',
  'prompt-choices': '{question} [{choices}]\xa0: ',
  'prompt-yes': 'oui',
  'prompt-no': 'non',
} satisfies Table;

/** Every sentence in French. */
export default table satisfies Whole<typeof table> as Messages;
