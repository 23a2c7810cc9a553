// The track layout: its parts, its faults and its editor.
export const layout = {
  'layout.aid': [
    'Ajutor de planificare, nu proiect de centralizare. Rămân valabile tabelul de parcursuri și planul tehnic de exploatare al stației.',
    'A planning aid, not an interlocking design. The station’s route table and technical operating plan prevail.',
  ],
  'layout.building': ['Clădirea stației', 'Station building'],
  'layout.slope': ['pantă {value}‰ spre {end}', 'falls {value}‰ to {end}'],
  'layout.noTrainLines': [
    'Stația nu are nicio linie de primire sau de expediere. Adăugați liniile în fila Stație, apoi generați schema.',
    'The station has no reception or departure line. Add the lines in the Station view, then generate the layout.',
  ],

  'part.stretch': ['Porțiune', 'Stretch'],
  'part.track': ['Linie', 'Track'],
  'part.switch': ['Macaz', 'Switch'],
  'part.crossover': ['Diagonală', 'Crossover'],
  'part.slip': ['Traversare dublă joncțiune', 'Double slip'],
  'part.joint': ['Punct pe linie', 'Point on a track'],
  'part.buffer': ['Opritor', 'Buffer stop'],
  'part.catch': ['Linie de evitare', 'Catch siding'],
  'part.open-line': ['Linie curentă', 'Open line'],
  'part.signal': ['Semnal de circulație', 'Train signal'],
  'part.shunting-signal': ['Semnal de manevră', 'Shunting signal'],
  'part.derailer': ['Sabot de deraiere', 'Derailer'],
  'part.level-crossing': ['Trecere la nivel', 'Level crossing'],
  'part.platform': ['Peron', 'Platform'],
  'part.building': ['Clădire', 'Building'],
  'part.front': ['Front de încărcare', 'Loading front'],

  'fault.loose': [
    'Capăt liber la ({x}; {y}). Legați-l de o linie sau puneți un opritor ori o linie curentă.',
    'A loose end at ({x}; {y}). Join it to a track, or put a buffer stop or an open line on it.',
  ],
  'fault.kink': [
    'La ({x}; {y}) liniile se întâlnesc în unghi ascuțit, fără o linie care să meargă mai departe.',
    'At ({x}; {y}) the tracks meet at a sharp angle, and none goes on.',
  ],
  'fault.crowded': [
    'La ({x}; {y}) pleacă mai mult de două linii în aceeași parte. Despărțiți-le în macazuri diferite.',
    'More than two tracks leave ({x}; {y}) on one side. Give them separate switches.',
  ],
  'fault.misplaced': [
    '„{kind}” nu poate sta la ({x}; {y}), unde se întâlnesc mai multe linii.',
    '“{kind}” cannot stand at ({x}; {y}), where several tracks meet.',
  ],
  'fault.unnamed': ['Macazul de la ({x}; {y}) nu are număr.', 'The switch at ({x}; {y}) has no number.'],
  'fault.twin': [
    'Numele „{name}” apare de mai multe ori în schemă.',
    'The name “{name}” is used more than once in the layout.',
  ],
  'fault.upright': [
    'O linie este desenată vertical, așa că nu duce nici spre X, nici spre Y. Mutați-i un capăt.',
    'A track is drawn upright, and so leads neither to X nor to Y. Move one of its ends.',
  ],
  'fault.noDirection': [
    'Linia curentă de la ({x}; {y}) nu are direcție.',
    'The open line at ({x}; {y}) has no direction.',
  ],
  'fault.wrongEnd': [
    'Direcția {name} este la capătul {end}, dar este desenată în cealaltă parte. Capătul X se desenează la stânga.',
    'Direction {name} is at end {end}, but is drawn on the other side. End X is drawn at the left.',
  ],
  'fault.lineMissing': [
    'Linia {id} lipsește din schemă, așa că mișcările de pe ea nu au parcurs și nu sunt verificate.',
    'Line {id} is not in the layout, so movements on it have no route and are not checked.',
  ],
  'fault.lineInPieces': [
    'Linia {id} este desenată din bucăți care nu se continuă.',
    'Line {id} is drawn in pieces that do not join.',
  ],
  'fault.lineShort': [
    'Linia {id} are {metres} m în schemă, mai puțin decât lungimea ei utilă, de {usefulLength} m.',
    'Line {id} is {metres} m long in the layout, less than its useful length of {usefulLength} m.',
  ],
  'fault.noTrainRoute': ['Niciun tren nu poate ajunge la linia {id}.', 'No train can reach line {id}.'],
  'fault.unreachable': [
    'La linia {id} nu se poate ajunge de la liniile de primire-expediere.',
    'Line {id} cannot be reached from the lines that take trains.',
  ],
  'fault.directionMissing': [
    'Direcția {name} lipsește din schemă, așa că trenurile ei nu au parcurs și nu sunt verificate.',
    'Direction {name} is not in the layout, so its trains have no route and are not checked.',
  ],
  'fault.directionCut': [
    'Direcția {name} nu are niciun parcurs de {kind, select, entry {intrare} other {ieșire}}.',
    'Direction {name} has no {kind, select, entry {entry} other {exit}} route.',
  ],

  'remark.entrySignal': [
    'Semnalul de intrare {name} este la {metres, number, ::precision-integer} m de {limit, select, switch {primul macaz} other {trecerea la nivel}}; se cer cel puțin 200 m.',
    'Entry signal {name} is {metres, number, ::precision-integer} m from the {limit, select, switch {first switch} other {level crossing}}; at least 200 m are needed.',
  ],
  'remark.spacing': [
    'Între semnalele {other} și {name} sunt {metres, number, ::precision-integer} m; se cer cel puțin 300 m.',
    'Signals {other} and {name} are {metres, number, ::precision-integer} m apart; at least 300 m are needed.',
  ],
  'remark.overlapMissing': [
    'Semnalul {name} cere drumul de alunecare D{wanted}, care nu există pentru intrarea dinspre {direction}. Planul folosește D1.',
    'Signal {name} asks for overlap D{wanted}, which the entry from {direction} does not have. The plan uses D1.',
  ],
  'remark.parity': [
    'Macazul {name} este în capătul {end, select, X {X, unde numerele sunt fără soț} other {Y, unde numerele sunt cu soț}}.',
    'Switch {name} is at end {end, select, X {X, where the numbers are odd} other {Y, where the numbers are even}}.',
  ],
  'remark.order': [
    'Macazul {name} este mai departe de axa stației decât macazul {other}, dar are număr mai mare.',
    'Switch {name} is further from the station’s axis than switch {other}, but has the higher number.',
  ],
  'remark.signal': [
    'Semnalul {name} este pentru trenurile spre capătul {towards}, așa că numele lui începe de regulă cu {letter}.',
    'Signal {name} is for trains towards end {towards}, so as a rule its name begins with {letter}.',
  ],
  'remark.direct': [
    'Linia {id} este directă, așa că se numerotează cu cifre romane.',
    'Line {id} is a direct line, and so takes a Roman numeral.',
  ],

  'layout.none': ['Stația nu are încă schemă de linii', 'The station has no track layout yet'],
  'layout.none.hint': [
    'Din schemă PGL deduce parcursurile, protecția de flanc, drumurile de alunecare și timpii ostili. Fără ea, planul folosește macazurile trecute de mână la fiecare mișcare.',
    'From the layout PGL derives routes, flank protection, overlaps and hostile times. Without one, the plan uses the switches listed by hand for each movement.',
  ],
  'layout.generate': ['Generează din lista de linii', 'Generate from the line list'],
  'layout.generate.action': ['Generează', 'Generate'],
  'layout.generate.hint': [
    'Liniile se așază în paralel, cu diagonale la ambele capete, și macazurile se numerotează după art. 165. Lungimile dintre macazuri sunt valori uzuale și intră în timpii de intrare și de ieșire: înlocuiți-le cu cele din planul de situație.',
    'The lines are laid side by side, with ladders at both ends, and the switches are numbered by art. 165. The lengths between switches are usual values, and enter the entry and exit times: replace them with those of the site plan.',
  ],
  'layout.generate.replaces': [
    'Schema de acum se înlocuiește; Ctrl+Z o aduce înapoi.',
    'This replaces the present layout; Ctrl+Z brings it back.',
  ],
  'layout.generate.rows': [
    'Macazurile primesc numere noi. Verificați apoi, în fila Stație, rândurile de pe planșă care le numesc: {names}.',
    'The switches get new numbers. Afterwards check, in the Station view, the rows of the sheet that name them: {names}.',
  ],
  'layout.generate.doubles': ['Direcții cu linie dublă', 'Directions with a double line'],
  'layout.blank': ['Desenează de la zero', 'Draw from scratch'],
  'layout.renumber': ['Renumerotează macazurile', 'Renumber the switches'],
  'layout.remove': ['Șterge schema', 'Delete the layout'],
  'layout.remove.question': [
    'Parcursurile și semnele deduse din ea dispar. Listele de macazuri trecute de mână rămân.',
    'The routes and the signs derived from it will go. Switch lists entered by hand stay.',
  ],
  'list.layout': ['Schema de linii', 'Track layout'],
  'layout.size': [
    '{switches, plural, one {un macaz} few {# macazuri} other {# de macazuri}}, {signals, plural, one {un semnal} few {# semnale} other {# de semnale}}',
    '{switches, plural, one {# switch} other {# switches}}, {signals, plural, one {# signal} other {# signals}}',
  ],
  'layout.sound': ['Schema nu are întreruperi.', 'The layout is not broken anywhere.'],
  'layout.faults': ['De îndreptat', 'To put right'],
  'layout.declarations': ['Ce declară stația', 'What the station declares'],
  'layout.trainControl': [
    'Semnalele au inductori, cel de intrare dă informații despre cel de ieșire, iar trenurile au frână automată și control al vitezei (art. 196, 200)',
    'Signals have inductors, the entry signal announces the exit signal, and trains have automatic brakes and speed control (art. 196, 200)',
  ],
  'layout.shuntingAllowed': [
    'Se admite manevra pe continuarea parcursurilor de primire (art. 201)',
    'Shunting is allowed on the continuation of entry routes (art. 201)',
  ],
  'layout.steepSection': [
    'Secție cu profil accidentat, fără linii de scăpare (art. 194 e, 199 c)',
    'A steep section, with no runaway sidings (art. 194 e, 199 c)',
  ],
  'layout.part': ['Elementul din schemă', 'Part of the layout'],
  'layout.selected': [
    '{count, plural, one {Un element selectat} few {# elemente selectate} other {# de elemente selectate}}',
    '{count, plural, one {# part selected} other {# parts selected}}',
  ],
  'layout.fit': ['Toată schema', 'The whole layout'],
  'layout.tools': ['Unelte pentru schemă', 'Layout tools'],
  'layout.select': ['Selectează și mută', 'Select and move'],
  'layout.tool.select': ['Selectare', 'Select'],
  'layout.tool.track': ['Linie', 'Track'],
  'layout.tool.switch': ['Macaz', 'Switch'],
  'layout.tool.crossover': ['Diagonală', 'Crossover'],
  'layout.tool.slip': ['TDJ', 'Double slip'],
  'layout.tool.buffer': ['Opritor', 'Buffer stop'],
  'layout.tool.catch': ['Linie de evitare', 'Catch siding'],
  'layout.tool.open-line': ['Linie curentă', 'Open line'],
  'layout.tool.signal': ['Semnal', 'Signal'],
  'layout.tool.shunting-signal': ['Semnal de manevră', 'Shunting signal'],
  'layout.tool.derailer': ['Sabot', 'Derailer'],
  'layout.tool.level-crossing': ['Trecere la nivel', 'Level crossing'],
  'layout.tool.platform': ['Peron', 'Platform'],
  'layout.tool.building': ['Clădire', 'Building'],
  'layout.tool.front': ['Front', 'Loading front'],
  'layout.end': ['Capătul {end}', 'End {end}'],
  'layout.hint.select': [
    'Clic alege; trageți ca să mutați, iar un capăt lăsat pe o linie se leagă de ea. Shift + tragere alege mai multe.',
    'Click selects; drag to move, and an end dropped on a track joins it. Shift + drag selects several.',
  ],
  'layout.hint.track': [
    'Trageți de la un capăt la altul. Unde linia atinge alta apare un macaz, iar unde o taie, o traversare.',
    'Drag from one end to the other. A switch appears where it touches another track, and a double slip where it crosses one.',
  ],
  'layout.hint.branch': [
    'Clic lângă o linie, pe partea spre care pleacă abaterea. Cu Shift, abaterea pleacă în sens opus.',
    'Click beside a track, on the side to which it branches. With Shift it leans the other way.',
  ],
  'layout.hint.end': ['Clic pe capătul liber al unei linii.', 'Click on the loose end of a track.'],
  'layout.hint.catch': [
    'Clic lângă o linie, după semnalul de ieșire, pe partea spre care pleacă linia de evitare; sau pe un capăt liber.',
    'Click beside a track, past the exit signal, on the side to which the catch siding branches; or on a loose end.',
  ],
  'layout.hint.signal': [
    'Clic lângă o linie: dedesubt pentru mersul spre Y, deasupra pentru mersul spre X.',
    'Click beside a track: under it for movements towards Y, above it for those towards X.',
  ],
  'layout.hint.inline': ['Clic pe o linie.', 'Click on a track.'],
  'layout.hint.feature': [
    'Clic unde începe, sau trageți pe toată lungimea.',
    'Click where it begins, or drag along its length.',
  ],
  'layout.refuse.upright': [
    'O linie nu poate fi verticală: ea duce dinspre X spre Y.',
    'A track cannot be upright: it leads from X to Y.',
  ],
  'layout.refuse.taken': [
    'Aici se află deja: {kind}. Alegeți alt loc.',
    'Something is here already: {kind}. Choose another place.',
  ],
  'layout.refuse.noTrack': ['Aici nu este nicio linie.', 'There is no track here.'],
  'layout.refuse.noEnd': ['Aici nu este capătul unei linii.', 'This is not the end of a track.'],
  'layout.refuse.noNeighbour': [
    'În partea aceea nu este nicio linie vecină de care să se lege.',
    'There is no neighbouring track on that side to join.',
  ],
  'layout.refuse.outside': ['Locul este în afara schemei.', 'That place is outside the drawing.'],

  'layout.field.name': ['Număr sau nume', 'Number or name'],
  'layout.field.x': ['Poziția x', 'Position x'],
  'layout.field.y': ['Poziția y', 'Position y'],
  'layout.field.ends': ['Nodurile de la capete', 'Nodes at its ends'],
  'layout.field.width': ['Lungimea pe desen', 'Drawn length'],
  'layout.field.length': ['Lungime (m)', 'Length (m)'],
  'layout.field.switchLength': ['Vârf – marcă (m)', 'Toe to fouling mark (m)'],
  'layout.field.speed': ['În abatere (km/h)', 'Diverging (km/h)'],
  'layout.field.gradient': ['Rampă spre Y (‰)', 'Rise towards Y (‰)'],
  'layout.field.line': ['Linia stației', 'Station line'],
  'layout.field.direction': ['Direcția', 'Direction'],
  'layout.field.running': ['Circulație', 'Running'],
  'layout.field.towards': ['Pentru mersul spre', 'For movements towards'],
  'layout.field.overlap': ['Drum de alunecare folosit', 'Overlap in use'],
  'layout.field.preferred': ['Poziție preferată la cerere duală', 'Preferred position on a dual request'],
  'layout.field.plusDepth': ['Căutări pe plus', 'Search along plus'],
  'layout.field.minusDepth': ['Căutări pe minus', 'Search along minus'],
  'layout.field.swapped': ['Plusul este pe ramura desenată în abatere', 'Plus is the leg that is drawn bent'],
  'layout.field.covering': ['De acoperire față de o zonă de manevră', 'Covers against a shunting zone'],
  'layout.field.postProtection': [
    'Rămâne zăvorât în urma trenului (post-protecție)',
    'Stays locked behind the train (post-protection)',
  ],
  'layout.field.protects': [
    'Protejează flancul dinspre o linie necontrolată',
    'Guards the flank from an uncontrolled line',
  ],
  'layout.field.uncontrolled': ['Linie necontrolată', 'Uncontrolled track'],
  'layout.track.hint': [
    'Lungimea se ia de la vârful sau de la marca de siguranță a macazului. O pantă spre Y se scrie cu minus.',
    'Measure from the toe or the fouling mark of a switch. Write a fall towards Y with a minus.',
  ],
  'layout.exceptions': [
    'Protecția de flanc: ce a stabilit CFR pentru stație',
    'Flank protection: what CFR has set for the station',
  ],
  'layout.running.both': ['În ambele sensuri', 'Both ways'],
  'layout.running.in': ['Spre stație', 'Into the station'],
  'layout.running.out': ['Dinspre stație', 'Out of the station'],
  'layout.depth': [
    '{count, plural, =0 {Fără căutare} one {Un macaz} few {# macazuri} other {# de macazuri}}',
    '{count, plural, =0 {No search} one {# switch} other {# switches}}',
  ],
  'layout.toe': ['vârf', 'toe'],
} as const;
