export const findings = {
  'subject.train': ['trenul {number}', 'train {number}'],
  'subject.arrival': ['intrarea trenului {number}', 'the entry of train {number}'],
  'subject.departure': ['ieșirea trenului {number}', 'the exit of train {number}'],
  'subject.process': ['procesul tehnologic de la {time}', 'the process at {time}'],
  'subject.breakup': ['descompunerea de la {time}', 'the break-up at {time}'],
  'subject.makeup': ['compunerea de la {time}', 'the make-up at {time}'],
  'subject.shunt': ['manevra de la {time}', 'the shunt at {time}'],
  'subject.light-run': ['mersul izolat de la {time}', 'the light run at {time}'],
  'subject.hostile': ['timpul ostil de la {time}', 'the hostile time at {time}'],
  'subject.water': ['alimentarea cu apă de la {time}', 'the watering at {time}'],
  'subject.service': ['echiparea de la {time}', 'the servicing at {time}'],
  'subject.crew-change': ['schimbul de echipă de la {time}', 'the crew change at {time}'],
  'subject.closure': ['închiderea de la {time}', 'the closure at {time}'],

  'finding.lineConflict': [
    'Pe linia {line} se suprapun, de la {time}, {first} și {second}.',
    'On line {line}, {first} and {second} overlap from {time}.',
  ],
  'finding.wagonsInTheWay': [
    'Trenul {number} intră la {time} pe linia {line}, ocupată cu {wagons}.',
    'Train {number} enters line {line} at {time}, while it holds {wagons}.',
  ],
  'finding.notCleared': [
    'Pe linia {line} intră {train} înainte să se termine {work}, care o eliberează.',
    'Line {line} receives {train} before {work} has cleared it.',
  ],
  'finding.locomotiveConflict': [
    'Locomotiva {id} are două lucrări deodată: {first} și {second}.',
    'Locomotive {id} has two jobs at once: {first} and {second}.',
  ],
  'finding.crewConflict': [
    'Echipa {id} are două lucrări deodată: {first} și {second}.',
    'Crew {id} has two jobs at once: {first} and {second}.',
  ],
  'finding.switchConflict': [
    'Pe macazul sau diagonala {id} se suprapun, de la {time}, {first} și {second}.',
    'On switch or diagonal {id}, {first} and {second} overlap from {time}.',
  ],
  'finding.jump': [
    'Locomotiva {id} rămâne pe linia {from}, dar {work} începe pe linia {to}. Lipsește un mers izolat.',
    'Locomotive {id} is left on line {from}, but {work} begins on line {to}. A light run is missing.',
  ],
  'finding.missingShunt': [
    'Trenul {number} pleacă de pe linia {to}, dar garnitura lui se află pe linia {from}. Lipsește o manevră.',
    'Train {number} leaves from line {to}, but its set is on line {from}. A shunt is missing.',
  ],
  'finding.negativeStock': [
    'Pe linia {line}, la {time}, soldul coboară sub zero cu {wagons} ({kind}).',
    'On line {line}, at {time}, the stock falls below zero by {wagons} ({kind}).',
  ],
  'finding.unbalancedStock': [
    'Pe linia {line}, soldul de la sfârșitul zilei ({closing}) diferă de cel de la început ({opening}), la {kind}.',
    'On line {line}, the closing stock ({closing}) differs from the opening stock ({opening}), for {kind}.',
  ],
  'finding.tooLong': [
    'Trenul {number} are {length, number, ::group-off} m, iar linia {line} are lungimea utilă de {useful, number, ::group-off} m.',
    'Train {number} is {length, number} m long, and the useful length of line {line} is {useful, number} m.',
  ],
  'finding.overfull': [
    'Linia {line} ajunge la {wagons} ({length, number, ::group-off} m) la ora {time}, peste lungimea utilă de {useful, number, ::group-off} m.',
    'Line {line} reaches {wagons} ({length, number} m) at {time}, beyond its useful length of {useful, number} m.',
  ],
  'finding.beforeArrival': [
    'Ordine greșită: {work} începe înainte să sosească {other}.',
    'Out of order: {work} begins before {other} arrives.',
  ],
  'finding.afterDeparture': [
    'Ordine greșită: {work} se termină după ce pleacă {other}.',
    'Out of order: {work} ends after {other} leaves.',
  ],
  'finding.beforeEnd': [
    'Ordine greșită: {work} începe înainte să se termine {other}.',
    'Out of order: {work} begins before {other} ends.',
  ],
  'finding.belowNorm': [
    'Sub normă: {work} (linia {line}) durează {minutes, number} min, iar norma „{name}” este de {norm, number} min.',
    'Below the norm: {work} (line {line}) takes {minutes, number} min, and the norm “{name}” is {norm, number} min.',
  ],
  'finding.servicingBelowNorm': [
    'Sub normă: locomotiva {id} are {minutes, number} min de echipare pe zi, iar norma este de {norm, number} min.',
    'Below the norm: locomotive {id} has {minutes, number} min of servicing a day, and the norm is {norm, number} min.',
  ],
  'finding.unplaced': ['Trenul {number} nu are linie.', 'Train {number} has no line.'],
  'finding.servicingExceedsDay': [
    'Echiparea ({minutes, number, ::group-off} min) ocupă toată ziua, așa că formula 56 nu are valoare.',
    'Servicing ({minutes, number} min) takes the whole day, so formula 56 has no value.',
  ],
  'finding.route-conflict': [
    'Mișcări simultane interzise, de la {time}: {first} și {second}. {reason}',
    'Forbidden at the same time, from {time}: {first} and {second}. {reason}',
  ],
  'finding.shunting-crossed': [
    'Două mișcări de manevră se stânjenesc, de la {time}: {first} și {second}. {reason}',
    'Two shunting movements are in each other’s way, from {time}: {first} and {second}. {reason}',
  ],
  'finding.trainOnTheWay': [
    'După schemă, {work} trece prin linia {line}, pe care stă atunci {what}. Alegeți alt minut sau treceți de mână macazurile altui drum.',
    'By the layout, {work} runs through line {line}, where {what} then stands. Choose another minute, or list the switches of another way by hand.',
  ],
  'finding.closureOnTheWay': [
    'După schemă, {work} are nevoie de linia {line}, care este atunci închisă. Alegeți alt minut sau treceți de mână macazurile altui drum.',
    'By the layout, {work} needs line {line}, which is then closed. Choose another minute, or list the switches of another way by hand.',
  ],
  'finding.interrupted': [
    'Timp ostil: {work} se întrerupe pentru {count, plural, one {trenul} few {trenurile} other {trenurile}} {trains}, așa că îi lipsesc {minutes, number} min. Formula 56 le adaugă.',
    'Hostile time: {work} pauses for {count, plural, one {train} other {trains}} {trains}, and so lacks {minutes, number} min. Formula 56 adds them.',
  ],
  'finding.noTrainRoute': [
    'Trenul {number} nu are parcurs în schemă {side, select, arrival {dinspre {direction} la linia {line}} other {de la linia {line} spre {direction}}}.',
    'The layout gives train {number} no route {side, select, arrival {from {direction} to line {line}} other {from line {line} to {direction}}}.',
  ],
  'finding.noShuntingRoute': [
    'Schema nu leagă linia {from} de linia {to}, cum cere {work}.',
    'The layout does not join line {from} to line {to}, as {work} needs.',
  ],
  'finding.parity': [
    'Trenul {number} merge {parity, select, odd {spre București (capătul X), dar are număr fără soț} other {dinspre București (capătul X), dar are număr cu soț}}. Fac excepție doar trenurile internaționale.',
    'Train {number} runs {parity, select, odd {towards Bucharest (end X), but its number is odd} other {away from Bucharest (end X), but its number is even}}. Only international trains are excepted.',
  ],
  'finding.catch': [
    'Linia de evitare {line} trebuie să rămână liberă, dar o ocupă {what}.',
    'Catch siding {line} must stay clear, but {what} occupies it.',
  ],
  'finding.catchStock': [
    'Linia de evitare {line} trebuie să rămână liberă, dar are vagoane în sold.',
    'Catch siding {line} must stay clear, but has wagons in stock.',
  ],
  'finding.regulation': ['Reg. 002, art. {article}', 'Reg. 002, art. {article}'],
  'finding.article': ['art. {article}', 'art. {article}'],
  'severity.error': ['Eroare', 'Error'],
  'severity.warning': ['Avertisment', 'Warning'],
  'findings.none': ['Nicio constatare.', 'No findings.'],
  'unchecked.title': ['Ce nu este verificat', 'What is not checked'],
  'unchecked.routes': [
    'Stația nu are schemă de linii, așa că mișcările simultane se verifică doar pe macazurile trecute de mână. Schema se generează în fila Parcursuri.',
    'The station has no track layout, so simultaneous movements are checked only on the switches listed by hand. Generate one in the Routes view.',
  ],
  'unchecked.offLayout': [
    '{count, plural, one {Un tren folosește} few {# trenuri folosesc} other {# de trenuri folosesc}} o linie sau o direcție care lipsește din schemă ({names}). Aceste mișcări nu apar pe macazuri și nu sunt verificate față de celelalte. Completați schema în fila Parcursuri.',
    '{count, plural, one {# train uses} other {# trains use}} a line or a direction that the layout lacks ({names}). Those movements are not on the switch rows, and are not checked against the others. Complete the layout in the Routes view.',
  ],
  'unchecked.sets': [
    '{count, plural, one {Un tren de călători sau de coletărie începe ori se termină} few {# trenuri de călători sau de coletărie încep ori se termină} other {# de trenuri de călători sau de coletărie încep ori se termină}} aici fără ca garnitura să fie desenată ({names}). Linia lor este socotită ocupată doar la intrare sau la ieșire. Legați garnitura în fila Trenuri sau desenați-i manevra.',
    '{count, plural, one {# passenger or parcel train begins or ends} other {# passenger or parcel trains begin or end}} here with no set drawn ({names}). The line counts as occupied only for the entry or exit. Link the set in the Trains view, or draw its shunt.',
  ],
  'unchecked.undrafted': [
    '{count, plural, one {Un tren de marfă nu are} few {# trenuri de marfă nu au} other {# de trenuri de marfă nu au}} încă lucrul desenat, așa că erorile de sold și de lungime sunt firești. „Trasează automat” (F9) îl desenează.',
    '{count, plural, one {# freight train has} other {# freight trains have}} no work drawn yet, so errors of stock and length are to be expected. “Draft automatically” (F9) draws it.',
  ],
  'findings.counts': [
    '{errors, plural, =0 {nicio eroare} one {# eroare} few {# erori} other {# de erori}}, {warnings, plural, =0 {niciun avertisment} one {# avertisment} few {# avertismente} other {# de avertismente}}',
    '{errors, plural, =0 {no errors} one {# error} other {# errors}}, {warnings, plural, =0 {no warnings} one {# warning} other {# warnings}}',
  ],
} as const;
