export const cli = {
  'cli.usage': ['Utilizare:', 'Usage:'],
  'cli.arguments': ['Argumente:', 'Arguments:'],
  'cli.options': ['Opțiuni:', 'Options:'],
  'cli.commands': ['Comenzi:', 'Commands:'],
  'cli.help': ['arată acest ajutor', 'show this help'],
  'cli.version': ['arată versiunea', 'show the version'],
  'cli.lang': ['limba mesajelor; implicit, ro', 'language of the messages; ro by default'],
  'cli.open': ['deschide aplicația', 'open the application'],
  'cli.check': ['calculează indicatorii și listează constatările', 'compute the figures and list the findings'],
  'cli.import': [
    'face sau actualizează un plan din mersul trenurilor ori dintr-un tabel',
    'make or update a plan from a timetable or a table',
  ],
  'cli.export': [
    'scrie planșa (PDF, SVG), tabelele ei (XLSX) sau trenurile (CSV)',
    'write the sheet (PDF, SVG), its tables (XLSX) or the trains (CSV)',
  ],
  'cli.verify': ['verifică semnăturile unui PDF', 'verify the signatures of a PDF'],
  'cli.identity': ['face o identitate autosemnată (.p12)', 'make a self-signed identity (.p12)'],
  'cli.sign': ['semnează o planșă exportată', 'sign an exported sheet'],
  'cli.plan': ['un fișier .pgl sau un PDF exportat din PGL', 'a .pgl file, or a PDF exported by PGL'],
  'cli.pdf': ['un PDF exportat din PGL', 'a PDF exported by PGL'],
  'cli.timetables': [
    'fișiere XML, GTFS, XLSX sau CSV, și dosare sau arhive ZIP cu ele',
    'XML, GTFS, XLSX or CSV files, and folders or ZIP archives of them',
  ],
  'cli.json': ['scrie numai JSON', 'print JSON alone'],
  'cli.station': ['codul sau numele stației', 'the station’s code or name'],
  'cli.output': ['fișierul de scris', 'the file to write'],
  'cli.paper': [
    'sheet (implicit): o singură pagină; A3, A4: file de lipit',
    'sheet (the default): one page; A3, A4: parts to join',
  ],
  'cli.copy': [
    'exemplarul: 1 stația, 2 compartimentul teritorial, 3 cel central',
    'the copy: 1 station, 2 regional office, 3 central office',
  ],
  'cli.token': [
    'semnează cu un token PKCS#11; PIN-ul se ia din PGL_TOKEN_PIN sau se cere',
    'sign with a PKCS#11 token; the PIN comes from PGL_TOKEN_PIN or a prompt',
  ],
  'cli.certificate': [
    'o parte din numele sau amprenta certificatului de pe token',
    'part of the name or fingerprint of the certificate on the token',
  ],
  'cli.yes': ['semnează chiar dacă nu este rândul acestei rubrici', 'sign even if it is not this cell’s turn'],
  'cli.trust': [
    'un certificat de încredere, pe lângă cele adăugate în aplicație',
    'a certificate to trust, beside those added in the application',
  ],
  'cli.name': ['numele și prenumele semnatarului', 'the signer’s name'],
  'cli.role': [
    'drafted (întocmit), chief (șeful stației), checked (verificat) sau approved (aprobat)',
    'drafted, chief, checked or approved',
  ],
  'cli.p12': [
    'certificatul și cheia (PKCS#12); parola se ia din PGL_P12_PASSWORD sau se cere',
    'certificate and key (PKCS#12); the password comes from PGL_P12_PASSWORD or a prompt',
  ],
  'cli.misuse': [
    '{kind, select, unknownCommand {Comanda „{name}” nu există.} unknownOption {Opțiunea {name} nu există.} missingArgument {Lipsește argumentul „{name}”.} missingMandatoryOptionValue {Lipsește opțiunea {name}.} optionMissingArgument {Lipsește valoarea opțiunii {name}.} invalidArgument {Opțiunea {name} nu acceptă „{value}”. Valori permise: {choices}.} excessArguments {Prea multe argumente pentru „{name}”.} other {Comanda nu este scrisă corect.}}',
    '{kind, select, unknownCommand {There is no command “{name}”.} unknownOption {There is no option {name}.} missingArgument {The argument “{name}” is missing.} missingMandatoryOptionValue {The option {name} is missing.} optionMissingArgument {The option {name} needs a value.} invalidArgument {The option {name} does not take “{value}”. Allowed: {choices}.} excessArguments {Too many arguments for “{name}”.} other {The command is not written correctly.}}',
  ],
  'cli.seeHelp': ['Vedeți „pgl --help”.', 'See “pgl --help”.'],
  'cli.findings': ['Constatări: {counts}.', 'Findings: {counts}.'],
  'cli.imported': ['{file}: {station}, {trains} pe {lines}.', '{file}: {station}, {trains} on {lines}.'],
  'cli.exportType': [
    '{file}: numele fișierului trebuie să se termine în .pdf, .svg, .xlsx sau .csv.',
    '{file}: the file name must end in .pdf, .svg, .xlsx or .csv.',
  ],
  'cli.svgPaper': [
    'Un SVG are o singură pagină. Pentru file A3 sau A4, exportați un PDF.',
    'An SVG has one page. For A3 or A4 parts, export a PDF.',
  ],
  'cli.exported': ['{file}: exportul este gata.', '{file}: exported.'],
  'cli.password': ['Parola pentru {file}:', 'Password for {file}:'],
  'cli.passwordAgain': ['Parola, încă o dată:', 'The password again:'],
  'cli.pin': ['PIN-ul tokenului pentru {name}:', 'The token’s PIN for {name}:'],
  'cli.noSecret': [
    'Lipsește parola sau PIN-ul. Folosiți variabila {variable} sau rulați comanda într-un terminal.',
    'No password or PIN was given. Put it in {variable}, or type it in a terminal.',
  ],
  'cli.oneKey': ['Dați una dintre opțiunile --p12 și --token.', 'Give one of the options --p12 and --token.'],
  'cli.chooseCertificate': ['Alegeți certificatul cu --certificate:', 'Choose the certificate with --certificate:'],
  'cli.certificateChoice': ['{name} ({fingerprint})', '{name} ({fingerprint})'],
  'cli.signAnyway': ['Semnați totuși? (da/nu)', 'Sign all the same? (yes/no)'],
  'cli.useYes': ['Ca să semnați totuși, adăugați --yes.', 'To sign all the same, add --yes.'],
  'cli.keyExists': [
    '{file}: fișierul există deja, iar o cheie suprascrisă nu mai poate fi refăcută. Dați alt nume.',
    '{file}: the file exists, and a key that is written over cannot be made again. Give another name.',
  ],
  'cli.identityMade': ['{file}: identitate autosemnată pentru {name}.', '{file}: a self-signed identity for {name}.'],
  'cli.signed': ['{file}: semnat la „{role}” de {signer}.', '{file}: signed as “{role}” by {signer}.'],
  'cli.noElectron': [
    'Electron nu este disponibil, așa că PGL folosește browserul.',
    'Electron is not available, so PGL uses the browser.',
  ],
  'cli.address': [
    'Deschideți adresa de mai jos în Chromium, Chrome sau Edge. Ctrl+C oprește PGL.',
    'Open the address below in Chromium, Chrome or Edge. Ctrl+C stops PGL.',
  ],
  'cli.date': ['ia numai trenurile din ziua aceasta', 'take only the trains of this day'],
  'cli.into': [
    'planul în care intră trenurile; liniile și operațiile lui rămân',
    'the plan that takes the trains; its lines and work stay',
  ],
  'cli.keep': [
    'cu --into, nu șterge trenurile care lipsesc din fișiere',
    'with --into, remove no train that is missing from the files',
  ],
  'cli.noLinks': [
    'nu leagă trenurile care se termină de cele care se formează',
    'do not link terminating trains to starting ones',
  ],
  'cli.column': [
    'ce conține o coloană, numită prin antet sau literă: „Ora 1=arrival.time”',
    'what a column holds, named by heading or letter: “Time 1=arrival.time”',
  ],
  'cli.direction': [
    'direcția unui punct vecin; cu nimic după =, o direcție nouă',
    'the direction of a neighbouring point; with nothing after =, a new one',
  ],
  'cli.template': ['scrie modelul Excel al tabelului de trenuri', 'write the Excel template of the train table'],
  'cli.templateType': [
    '{file}: numele fișierului trebuie să se termine în .xlsx.',
    '{file}: the file name must end in .xlsx.',
  ],
  'cli.pair': [
    'Opțiunea {option} cere forma NUME=VALOARE, nu „{text}”.',
    'The option {option} takes NAME=VALUE, not “{text}”.',
  ],
  'cli.changes': ['Trenuri: {counts}.', 'Trains: {counts}.'],
  'cli.guessedDirection': [
    'Puncte puse, prin presupunere, pe direcția {direction}: {points}',
    'Points guessed to lie in the direction {direction}: {points}',
  ],
  'cli.newDirection': [
    'A fost adăugată direcția {direction}. Dacă stația o are sub alt nume, folosiți --direction.',
    'The direction {direction} was added. If the station has it under another name, use --direction.',
  ],
} as const;
