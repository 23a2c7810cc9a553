export const errors = {
  'error.unexpected': ['Eroare neprevăzută: {cause}', 'Unexpected error: {cause}'],
  'error.noBackEnd': [
    'Fereastra a pierdut legătura cu aplicația. Dacă legătura nu revine, porniți PGL din nou.',
    'The window has lost its link to the application. If it does not come back, start PGL again.',
  ],
  'error.request': ['Cererea nu este validă.', 'The request is not valid.'],
  'error.forbidden': [
    'Acces refuzat. Deschideți adresa afișată la pornirea PGL.',
    'Access refused. Open the address shown when PGL started.',
  ],

  'file.unreadable': ['{file}: fișierul nu poate fi citit ({cause}).', '{file}: the file cannot be read ({cause}).'],
  'file.unwritable': ['{file}: fișierul nu poate fi scris ({cause}).', '{file}: the file cannot be written ({cause}).'],
  'file.cause': [
    '{code, select, ENOENT {calea nu există} EACCES {lipsește dreptul de acces} EPERM {lipsește dreptul de acces sau este deschis în alt program} EBUSY {este deschis în alt program} EISDIR {este un dosar} ENOSPC {discul este plin} EROFS {discul nu permite scrierea} ENOTDIR {calea nu există} other {{code}}}',
    '{code, select, ENOENT {the path does not exist} EACCES {permission denied} EPERM {permission denied, or open in another program} EBUSY {it is open in another program} EISDIR {it is a folder} ENOSPC {the disk is full} EROFS {the disk is read-only} ENOTDIR {the path does not exist} other {{code}}}',
  ],
  'file.empty': ['{file}: fișierul este gol.', '{file}: the file is empty.'],
  'file.notPlan': [
    '{file}: nu este un plan PGL. Un plan este un fișier JSON cu "format": "pgl".',
    '{file}: not a PGL plan. A plan is a JSON file with "format": "pgl".',
  ],
  'file.newer': [
    '{file}: planul are versiunea de format {version}, iar acest PGL citește până la versiunea {known}. Actualizați PGL.',
    '{file}: the plan has format version {version}, and this PGL reads up to version {known}. Update PGL.',
  ],
  'file.cutOff': [
    '{file}: fișierul se întrerupe la {place}. Probabil nu a fost copiat sau salvat până la capăt.',
    '{file}: the file is cut off at {place}. It was probably not copied or saved to the end.',
  ],
  'file.syntax': [
    '{file}: greșeală de sintaxă JSON la {place}, lângă „{found}”.',
    '{file}: JSON syntax error at {place}, near “{found}”.',
  ],
  'file.encoding': [
    '{file}: litera de la {place} nu poate fi citită. Corectați-o și salvați fișierul cu codificarea UTF-8.',
    '{file}: the letter at {place} cannot be read. Correct it and save the file in the UTF-8 encoding.',
  ],
  'file.isInput': [
    '{file}: fișierul este și citit de această comandă, așa că s-ar pierde. Alegeți alt nume după -o.',
    '{file}: the file is also read by this command, so it would be lost. Give another name after -o.',
  ],
  'file.invalid': ['{file}: planul nu poate fi folosit.', '{file}: the plan cannot be used.'],
  'file.place': ['rândul {row}, coloana {column}', 'line {row}, column {column}'],
  'file.problem': ['{path} ({place}): {cause}', '{path} ({place}): {cause}'],
  'file.moreProblems': ['… și încă {count}.', '… and {count} more.'],

  'problem.missing': ['câmpul lipsește.', 'the field is missing.'],
  'problem.empty': ['câmpul nu poate fi gol.', 'the field cannot be empty.'],
  'problem.type': [
    'trebuie {expected, select, string {un text între ghilimele} number {un număr} int {un număr întreg} boolean {true sau false} array {o listă} other {un obiect}}, nu {value}.',
    'expected {expected, select, string {a text in quotes} number {a number} int {a whole number} boolean {true or false} array {a list} other {an object}}, not {value}.',
  ],
  'problem.choice': ['{value} nu este una dintre valorile permise: {choices}.', '{value} is not one of: {choices}.'],
  'problem.time': [
    '{value} nu este o oră între 00:00 și 24:00, scrisă HH:MM sau HH:MM:SS.',
    '{value} is not a time from 00:00 to 24:00, written HH:MM or HH:MM:SS.',
  ],
  'problem.small': ['{value} este sub limita de {least}.', '{value} is below the limit of {least}.'],
  'problem.big': ['{value} este peste limita de {most}.', '{value} is above the limit of {most}.'],
  'problem.invalid': ['valoarea {value} nu este permisă aici.', 'the value {value} is not allowed here.'],
  'problem.duplicate': ['identificatorul „{id}” este folosit de două ori.', 'the id “{id}” is used twice.'],
  'problem.unknownNode': ['nodul „{id}” nu există în schemă.', 'the layout has no node “{id}”.'],
  'problem.unknown': [
    '{target, select, lines {linia} directions {direcția} compartments {compartimentul} locomotives {locomotiva} crews {echipa} switches {macazul} other {trenul}} „{id}” nu există în plan.',
    'the plan has no {target, select, lines {line} directions {direction} compartments {compartment} locomotives {locomotive} crews {crew} switches {switch} other {train}} “{id}”.',
  ],
  'problem.noMovement': [
    'trenul nu are nici sosire, nici plecare.',
    'the train has neither an arrival nor a departure.',
  ],

  'timetable.notXml': [
    '{file}: nu este un mers al trenurilor în formatul XML oficial (XmlIf).',
    '{file}: not a timetable in the official XML format (XmlIf).',
  ],
  'timetable.syntax': ['{file}: greșeală de sintaxă XML la {place}.', '{file}: XML syntax error at {place}.'],
  'timetable.attribute': [
    '{file}, {place}: la trenul {number}, atributul {name} lipsește sau are o valoare greșită („{value}”).',
    '{file}, {place}: in train {number}, the attribute {name} is missing or wrong (“{value}”).',
  ],
  'timetable.noTrains': ['{file}: fișierul nu conține niciun tren.', '{file}: the file holds no trains.'],
  'timetable.chooseStation': [
    'Alegeți stația cu --station COD_SAU_NUME.',
    'Choose the station with --station CODE_OR_NAME.',
  ],
  'timetable.unknownStation': [
    'Niciun tren din fișiere nu trece prin „{query}”.',
    'No train in the files calls at “{query}”.',
  ],
  'timetable.ambiguousStation': [
    'Mai multe stații se potrivesc cu „{query}”. Alegeți una după cod:',
    'Several stations match “{query}”. Choose one by its code:',
  ],
  'timetable.candidate': ['{code}  {name} ({trains})', '{code}  {name} ({trains})'],

  'library.missing': ['Planul nu mai există în bibliotecă.', 'The plan is no longer in the library.'],
  'library.changed': [
    'Planul a fost modificat în altă fereastră, așa că modificările de aici nu au fost scrise peste el.',
    'The plan was changed in another window, so the changes made here were not written over it.',
  ],
  'library.newer': [
    '{file}: biblioteca a fost scrisă de o versiune mai nouă a PGL și a rămas neatinsă. Actualizați PGL.',
    '{file}: the library was written by a newer PGL and was left untouched. Update PGL.',
  ],
  'library.unwritable': [
    'Biblioteca {file} nu poate fi scrisă: {cause}.',
    'The library {file} cannot be written: {cause}.',
  ],
  'library.cause.readOnly': ['dosarul nu permite scrierea', 'its folder is read-only'],
  'library.cause.disk': ['discul este plin sau nu răspunde ({code})', 'the disk is full or does not answer ({code})'],
  'library.cause.damaged': [
    'este deteriorată, iar la următoarea pornire va fi refăcută din copia de siguranță',
    'it is damaged, and will be restored from its backup at the next start',
  ],
  'library.inMemory': [
    'Ce lucrați acum se pierde la închiderea PGL, dacă nu salvați planul ca fișier.',
    'What you do now is lost when PGL is closed, unless you save the plan as a file.',
  ],
  'file.notSaved': [
    '{file} nu a putut fi scris. Verificați că discul nu este plin și că dosarul permite scrierea, apoi salvați din nou.',
    '{file} could not be written. Check that the disk is not full and that the folder can be written, and save again.',
  ],
  'recovery.title': ['Biblioteca a fost refăcută', 'The library has been restored'],
  'recovery.backup': [
    'Biblioteca era deteriorată sau lipsea. PGL a refăcut-o din copia de siguranță din {time}.',
    'The library was damaged or missing. PGL has restored it from the backup of {time}.',
  ],
  'recovery.noBackup': [
    'Biblioteca era deteriorată și nu avea nicio copie de siguranță bună, așa că PGL a început una nouă.',
    'The library was damaged and had no sound backup, so PGL has begun a new one.',
  ],
  'recovery.salvaged': [
    'Din fișierul deteriorat {count, plural, one {a mai fost recuperat un plan} few {au mai fost recuperate # planuri} other {au mai fost recuperate # de planuri}}, cu ultimele modificări.',
    '{count, plural, one {One plan was} other {# plans were}} also recovered from the damaged file, with the latest changes.',
  ],
  'recovery.check': [
    'Verificați planurile la care ați lucrat ultima dată. Un plan se poate redeschide și dintr-un fișier .pgl sau dintr-un PDF exportat.',
    'Check the plans that you last worked on. A plan can also be opened again from a .pgl file or an exported PDF.',
  ],
  'recovery.aside': ['Fișierul deteriorat este păstrat ca {file}.', 'The damaged file is kept as {file}.'],
  'crash.title': ['Fereastra s-a oprit pe neașteptate', 'The window has stopped unexpectedly'],
  'crash.text': [
    'Tot ce a fost arătat ca salvat este în bibliotecă.',
    'All that was shown as saved is in the library.',
  ],
  'crash.reopen': ['Redeschide', 'Reopen'],

  'problem.picture': [
    'trebuie să fie o imagine PNG sau JPEG de cel mult 4 MB, scrisă „data:image/png;base64,…”.',
    'must be a PNG or JPEG picture of at most 4 MB, written “data:image/png;base64,…”.',
  ],
  'export.badPicture': [
    'Imaginea cu schema stației este deteriorată. Alegeți-o din nou în vederea Stație.',
    'The picture of the station is damaged. Choose it again in the Station view.',
  ],
  'document.damaged': [
    '{file}: PDF-ul este deteriorat sau protejat și nu poate fi citit.',
    '{file}: the PDF is damaged or protected and cannot be read.',
  ],
  'document.noPlan': [
    '{file}: PDF-ul nu are atașat niciun plan. Fie nu vine din PGL, fie a fost retipărit ca PDF de alt program.',
    '{file}: the PDF has no plan attached. Either it is not from PGL, or another program has printed it to PDF again.',
  ],
  'export.tooTall': [
    'Planșa are {height} mm înălțime, peste cei {most} mm ai unei pagini PDF.',
    'The sheet is {height} mm high, beyond the {most} mm of a PDF page.',
  ],
  'sign.notPdf': ['{file}: nu este un fișier PDF.', '{file}: not a PDF file.'],
  'sign.damaged': [
    '{file}: fișierul PDF este deteriorat sau protejat și nu poate fi semnat fără a fi rescris. Exportați planul din nou.',
    '{file}: the PDF is damaged or protected and cannot be signed without being rewritten. Export the plan again.',
  ],
  'sign.noField': [
    '{file}: nu este o planșă exportată din PGL; lipsește rubrica „{role}”.',
    '{file}: not a sheet exported by PGL; it has no “{role}” cell.',
  ],
  'sign.filled': ['{file}: rubrica „{role}” este deja semnată.', '{file}: the “{role}” cell is already signed.'],
  'sign.notP12': [
    '{file}: nu este un fișier PKCS#12 (.p12 sau .pfx) cu un certificat și cheia lui.',
    '{file}: not a PKCS#12 file (.p12 or .pfx) with a certificate and its key.',
  ],
  'sign.wrongPassword': ['{file}: parola este greșită.', '{file}: the password is wrong.'],
  'sign.expired': ['{file}: certificatul a expirat la {date}.', '{file}: the certificate expired on {date}.'],
  'sign.notYetValid': [
    '{file}: certificatul este valabil abia de la {date}.',
    '{file}: the certificate is not valid until {date}.',
  ],
  'sign.failedCheck': [
    'Semnătura nu a trecut verificarea făcută după semnare, așa că nu a fost salvată.',
    'The signature failed the check made after signing, so it was not saved.',
  ],
  'problem.period': [
    '{value} nu este o dată AAAA-LL-ZZ și nici o perioadă AAAA-LL-ZZ/AAAA-LL-ZZ.',
    '{value} is neither a date YYYY-MM-DD nor a period YYYY-MM-DD/YYYY-MM-DD.',
  ],
  'limit.bytes': [
    '{file}: prea mare. Ar fi de citit {size} MB, iar limita este de {most} MB.',
    '{file}: too large. There would be {size} MB to read, and the limit is {most} MB.',
  ],
  'limit.count': [
    '{file}: prea multe {what, select, files {fișiere} tableRows {rânduri} tableColumns {coloane} cellLetters {caractere într-o celulă} other {trenuri}}; limita este {most}.',
    '{file}: too many {what, select, files {files} tableRows {rows} tableColumns {columns} cellLetters {characters in one cell} other {trains}}; the limit is {most}.',
  ],
  'archive.damaged': [
    '{file}: fișierul este deteriorat sau nu a fost copiat până la capăt.',
    '{file}: the file is damaged, or was not copied to the end.',
  ],
  'archive.locked': [
    '{file}: arhiva are parolă. Dezarhivați-o mai întâi.',
    '{file}: the archive has a password. Unpack it first.',
  ],
  'archive.nested': [
    '{file}: prea multe arhive una în alta. Dezarhivați-le mai întâi.',
    '{file}: too many archives inside each other. Unpack them first.',
  ],
  'timetable.entities': [
    '{file}: fișierul definește entități XML, pe care PGL nu le expandează.',
    '{file}: the file defines XML entities, which PGL does not expand.',
  ],
  'gtfs.missing': ['{file}: din setul GTFS lipsește {names}.', '{file}: the GTFS feed lacks {names}.'],
  'gtfs.column': [
    '{file}: din primul rând lipsește coloana {column}.',
    '{file}: the first row lacks the column {column}.',
  ],
  'gtfs.value': [
    '{file}, rândul {row}, coloana {column}: valoarea „{value}” lipsește, este greșită sau nu se găsește în celelalte fișiere.',
    '{file}, row {row}, column {column}: the value “{value}” is missing, wrong or not found in the other files.',
  ],
  'gtfs.frequencies': [
    'frequencies.txt: trenul {number} este dat printr-un interval de succesiune, iar PGL citește numai trenuri cu ore proprii.',
    'frequencies.txt: train {number} is given by a headway, and PGL reads only trains with times of their own.',
  ],
} as const;
