// Train tables: what is wrong in one, and the template's explanations.
export const tables = {
  'table.ignored': ['Nu se citește', 'Not read'],
  'table.sided': ['{side}: {name}', '{side}: {name}'],
  'table.refused': ['Tabelul nu poate fi importat așa cum este.', 'The table cannot be imported as it is.'],
  'table.problem': ['{file}, rândul {row}, coloana {column}: {cause}', '{file}, row {row}, column {column}: {cause}'],
  'table.needsNumber': [
    '{file}: nu s-a găsit coloana cu numărul trenului. Puneți-i antetul „Nr. tren” sau arătați care este: în fereastră la „Coloane”, în linia de comandă cu --column A=number.',
    '{file}: no column of train numbers was found. Head it “Train number”, or say which it is: under “Columns” in the window, with --column A=number on the command line.',
  ],
  'table.needsTimes': [
    '{file}: nu s-a găsit nicio coloană cu ore. Puneți-le antetele „Sosire” și „Plecare” sau arătați care sunt: în fereastră la „Coloane”, în linia de comandă cu --column B=arrival.time.',
    '{file}: no column of times was found. Head them “Arrival” and “Departure”, or say which they are: under “Columns” in the window, with --column B=arrival.time on the command line.',
  ],
  'table.quotes': [
    '{file}, rândul {row}: ghilimelele deschise aici nu se închid la sfârșitul celulei.',
    '{file}, row {row}: the quotation marks opened here are not closed at the end of the cell.',
  ],
  'table.vagueTime': [
    '„{text}” se poate citi în mai multe feluri. Scrieți ora cu două puncte, ca 7:05.',
    '“{text}” can be read in more than one way. Write the time with a colon, as 7:05.',
  ],
  'table.flag': ['„{text}” nu este nici „da”, nici „nu”.', '“{text}” is neither “yes” nor “no”.'],
  'table.type': [
    '„{text}” nu este un fel de tren. Scrieți marfă, călători sau coletărie.',
    '“{text}” is not a type of train. Write freight, passenger or parcel.',
  ],
  'table.formula': ['celula conține eroarea Excel {text}.', 'the cell holds the Excel error {text}.'],
  'table.noNumber': ['lipsește numărul trenului.', 'the train number is missing.'],
  'table.noTime': [
    'lipsește ora de {side, select, arrival {sosire} other {plecare}}, deși este dată direcția „{direction}”.',
    'the {side, select, arrival {arrival} other {departure}} time is missing, though the direction “{direction}” is given.',
  ],
  'table.noDirection': [
    'lipsește direcția {side, select, arrival {din care sosește} other {în care pleacă}} trenul.',
    'the direction that the train {side, select, arrival {comes from} other {leaves for}} is missing.',
  ],
  'table.oneDirection': [
    'trenul sosește și pleacă, deci îi trebuie două coloane: „Dinspre” și „Spre”.',
    'the train arrives and leaves, so it needs two columns: “From” and “To”.',
  ],
  'table.sum': [
    'aici scrie {text}, dar vagoanele pe destinații dau {sum}.',
    'this says {text}, but the wagons by destination add up to {sum}.',
  ],
  'table.stray': [
    '„{text}” se află după ultima coloană cu antet. Poate că rândul are un separator în plus, de exemplu o virgulă zecimală.',
    '“{text}” lies beyond the last column with a heading. The row may have a separator too many, such as a decimal comma.',
  ],
  'table.onward': [
    'garnitura nu poate pleca drept „{text}”: trenul trebuie să se termine aici, iar celălalt să se formeze aici și să fie în tabel.',
    'the set cannot leave as “{text}”: the train must end here, and the other start here and be in the table.',
  ],
  'table.leftOut': [
    '{file}: rândul {row} nu este un tren și a fost lăsat deoparte („{text}”).',
    '{file}: row {row} is not a train and was left out (“{text}”).',
  ],
  'table.repeated': [
    '{file}: trenul {number} este în rândul {first} și în rândul {row}; au fost luate amândouă.',
    '{file}: train {number} is in row {first} and in row {row}; both were taken.',
  ],
  'table.longStand': [
    '{file}, rândul {row}: trenul {number} stă peste 12 ore. Verificați dacă orele nu sunt inversate.',
    '{file}, row {row}: train {number} stands for over 12 hours. Check that its times are not swapped.',
  ],
  'table.groups': [
    '{file}: coloane citite ca vagoane pe destinații: {names}.',
    '{file}: columns read as wagons by destination: {names}.',
  ],
  'table.unread': ['{file}: coloane care nu au fost citite: {names}.', '{file}: columns that were not read: {names}.'],
  'table.noDirections': [
    '{file}: nu s-a găsit coloana {side, select, arrival {„Dinspre”, așa că toate trenurile vin dinspre X} other {„Spre”, așa că toate trenurile pleacă spre Y}}.',
    '{file}: no column {side, select, arrival {“From” was found, so all trains come from X} other {“To” was found, so all trains leave for Y}}.',
  ],
  'template.file': ['Model tabel de trenuri', 'Train table template'],
  'template.notes': ['Explicații', 'Notes'],
  'template.column': ['Coloana', 'Column'],
  'template.example': ['Exemplu', 'Example'],
  'template.meaning': ['Ce se scrie', 'What to write'],
  'template.from': ['Arini', 'Arini'],
  'template.to': ['Brazi', 'Brazi'],
  'template.groups': ['20 Est; 12 Vest; 4 locale > M > Est', '20 East; 12 West; 4 local > M > East'],
  'template.destinations': ['Est; Vest', 'East; West'],
  'template.number': [
    'Un rând pentru fiecare tren. Numai numărul și o oră sunt obligatorii.',
    'One row for each train. Only the number and one time are required.',
  ],
  'template.type': [
    'Marfă, călători sau coletărie. Gol înseamnă marfă.',
    'Freight, passenger or parcel. Empty means freight.',
  ],
  'template.arrival.direction': [
    'Direcția din care sosește. Gol la un tren care se formează aici.',
    'The direction that it comes from. Empty for a train that starts here.',
  ],
  'template.arrival.time': ['7:05, 7.05 sau 0705.', '7:05, 7.05 or 0705.'],
  'template.departure.time': [
    'La un tren fără oprire, aceeași cu ora sosirii.',
    'For a train that does not stop, the same as the arrival.',
  ],
  'template.departure.direction': [
    'Direcția în care pleacă. Gol la un tren care se termină aici.',
    'The direction that it leaves for. Empty for a train that ends here.',
  ],
  'template.line': ['Dacă lipsește, PGL alege o linie liberă.', 'If it is empty, PGL chooses a free line.'],
  'template.wagons': [
    'Un număr sau grupe pe destinații. La vagoanele locale: linia de încărcare, apoi destinația.',
    'A number, or groups by destination. For local wagons: the loading line, then the destination.',
  ],
  'template.axles': ['Un număr întreg.', 'A whole number.'],
  'template.tonnes': ['Tonajul brut.', 'The gross tonnage.'],
  'template.length': [
    'În metri. Dacă lipsește, se socotește din vagoane.',
    'In metres. If it is empty, it is worked out from the wagons.',
  ],
  'template.days': ['1 este luni. Gol înseamnă zilnic.', '1 is Monday. Empty means daily.'],
  'template.takes': [
    'La un tren de compus: destinațiile ale căror vagoane le ia.',
    'For a train to be formed: the destinations whose wagons it takes.',
  ],
  'template.maxWagons': [
    'La un tren de compus: câte vagoane poate lua.',
    'For a train to be formed: how many wagons it can take.',
  ],
  'template.group': ['Vagoane Est', 'Wagons East'],
  'template.group.hint': [
    'Puteți adăuga câte o coloană cu un astfel de antet pentru fiecare destinație.',
    'You may add a column with such a heading for each destination.',
  ],
} as const;
