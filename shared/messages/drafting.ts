// The automatic draft: its dialog, its report, and what blocks it.
const TASK = {
  ro: '{task, select, inspection {Revizia} breakup {Descompunerea} makeup {Compunerea} detach {Detașarea vagoanelor} attach {Atașarea vagoanelor} placing {Introducerea la front a vagoanelor} cargo {Încărcarea-descărcarea vagoanelor} collecting {Scoaterea de la front a vagoanelor} other {Manevra}}',
  en: '{task, select, inspection {The inspection} breakup {The break-up} makeup {The make-up} detach {Detaching the wagons} attach {Attaching the wagons} placing {Placing the wagons} cargo {Cargo work on the wagons} collecting {Collecting the wagons} other {The shunt}}',
};
const CAUSE = {
  ro: '{cause, select, crew {o echipă liberă} locomotive {o locomotivă liberă} route {eliberarea macazurilor} loading {loc la front} other {eliberarea sau redeschiderea cocoașei ori a liniei de tragere}}',
  en: '{cause, select, crew {a crew} locomotive {a locomotive} route {its switches to be free} loading {room on the loading line} other {the hump or lead to be free or open}}',
};
const locomotives = (name: string): string =>
  `{${name}, plural, one {o locomotivă} few {# locomotive} other {# de locomotive}}`;
const engines = (name: string): string => `{${name}, plural, one {one locomotive} other {# locomotives}}`;

export const drafting = {
  'draft.command': ['Trasează automat', 'Draft automatically'],
  'draft.title': ['Trasare automată', 'Automatic draft'],
  'draft.scope': ['Ce se trasează', 'What to draft'],
  'draft.scope.all': ['Toată ziua', 'The whole day'],
  'draft.scope.all.hint': [
    'Se reface și ce a fost trasat automat înainte.',
    'Earlier automatic work is drawn again too.',
  ],
  'draft.scope.missing': ['Numai ce lipsește', 'Only what is missing'],
  'draft.scope.missing.hint': ['Tot ce este pe planșă rămâne pe loc.', 'All that is on the sheet stays in place.'],
  'draft.scope.selection': ['Numai selecția', 'Only the selection'],
  'draft.scope.selection.hint': [
    '{count, plural, =0 {Selectați întâi trenuri pe planșă.} one {Un tren selectat.} few {# trenuri selectate.} other {# de trenuri selectate.}}',
    '{count, plural, =0 {Select trains on the sheet first.} one {One train selected.} other {# trains selected.}}',
  ],
  'draft.promise': [
    'Orele din mersul trenurilor nu se schimbă. Ce ați desenat, modificat sau blocat rămâne.',
    'Timetable times never change. What you drew, changed or locked stays.',
  ],
  'draft.seconds': ['Cel mult (secunde)', 'At most (seconds)'],
  'draft.seed': ['Încercarea nr.', 'Attempt no.'],
  'draft.apply': ['Pune pe planșă', 'Put on the sheet'],
  'draft.applyPartial': ['Pune planul parțial', 'Put the partial plan'],
  'draft.running': ['Se caută planul cu cea mai mică staționare…', 'Searching for the plan with the least dwell…'],
  'draft.done': [
    'Planul a fost trasat. Ctrl+Z îl anulează într-un singur pas.',
    'The plan is drafted. Ctrl+Z undoes it in one step.',
  ],
  'draft.unchanged': ['Nu este nimic de adăugat sau de schimbat.', 'There is nothing to add or change.'],
  'draft.noTrains': [
    'Planul nu are trenuri. Importați mersul trenurilor sau scrieți-le în fila Trenuri.',
    'The plan has no trains. Import the timetable, or type them in the Trains view.',
  ],
  'draft.tab.plan': ['Planul', 'The plan'],
  'draft.tab.fleet': ['Câte locomotive ne trebuie?', 'How many locomotives?'],
  'draft.result': ['Staționarea în plan', 'Dwell in the draft'],
  'draft.result.note': [
    'Vagoane cu prelucrare și locale, vagoane-ore pe zi',
    'Processed and local wagons, wagon-hours a day',
  ],
  'draft.before': ['acum pe planșă: {value}', 'on the sheet now: {value}'],
  'draft.mean': ['{value} h pe vagon', '{value} h a wagon'],
  'draft.bound': ['Limita inferioară', 'Lower bound'],
  'draft.bound.note': [
    'dacă nicio linie, echipă sau locomotivă nu ar fi ocupată',
    'if no line, crew or locomotive were ever busy',
  ],
  'draft.gap': ['Diferența', 'Gap'],
  'draft.gap.none': [
    'Planul atinge limita: cu acest mers și aceste norme, staționarea nu poate fi mai mică.',
    'The draft meets the bound: with this timetable and these norms, dwell cannot be less.',
  ],
  'draft.gap.partial': ['nu se calculează la un plan parțial', 'not worked out for a partial plan'],
  'draft.gap.causes': ['De unde vine diferența', 'What causes the gap'],
  'draft.gap.waits': ['Așteptările care costă cel mai mult', 'The waits that cost most'],
  'draft.locomotives': ['Locomotive folosite', 'Locomotives used'],
  'draft.required': ['formula 56: N = {value}', 'formula 56: N = {value}'],
  'draft.lightRuns': [
    '{count, plural, one {o cursă izolată} few {# curse izolate} other {# de curse izolate}}',
    '{count, plural, one {one light run} other {# light runs}}',
  ],
  'draft.wagonHours': ['{value} vagoane-ore', '{value} wagon-hours'],
  'draft.cause.crew': ['Echipe de revizie ocupate', 'Busy inspection crews'],
  'draft.cause.locomotive': ['Locomotive ocupate', 'Busy locomotives'],
  'draft.cause.workLine': ['Cocoașă sau linii de tragere ocupate ori închise', 'Busy or closed hump and leads'],
  'draft.cause.route': [
    'Parcursuri ocupate de trenuri sau de altă manevră',
    'Routes taken by trains or other shunting',
  ],
  'draft.cause.loading': ['Fronturi de încărcare pline ori închise', 'Full or closed loading lines'],
  'draft.cause.formation': [
    'Linii de expediere scurte, sau vagoane oprite ca niciun tren să nu plece gol',
    'Short departure lines, or wagons held so that no train leaves empty',
  ],
  'draft.cause.locked': ['Lucrul și soldurile păstrate din plan', 'Work and stock kept from the plan'],
  'draft.costlyWait': [
    `{what} așteaptă {minutes, number} min ${CAUSE.ro}: {value} vagoane-ore.`,
    `{what} waits {minutes, number} min for ${CAUSE.en}: {value} wagon-hours.`,
  ],
  'draft.obstacles': [
    'Planul este parțial: {count, plural, one {un impediment} few {# impedimente} other {# de impedimente}}',
    'The plan is partial: {count, plural, one {one obstacle} other {# obstacles}}',
  ],
  'draft.noServicingLine': [
    'Stația nu are punct de echipare, așa că echiparea este desenată pe linia {line}. Adăugați compartimentul și linia lui în fila Stație.',
    'The station has no servicing point, so servicing is drawn on line {line}. Add the compartment and its line in the Station view.',
  ],
  'draft.remarks': ['Observații', 'Remarks'],
  'draft.errorsLeft': [
    '{count, plural, one {Rămâne o eroare, în ce era deja fixat} few {Rămân # erori, în ce era deja fixat} other {Rămân # de erori, în ce era deja fixat}}: ore, macazuri, solduri sau lucru blocat. Vedeți Constatări. Ca să fie trasat din nou un lucru blocat, selectați-l și apăsați Ctrl+L.',
    '{count, plural, one {One error remains} other {# errors remain}} in what was already fixed: times, switches, stock or locked work. See Findings. To have locked work drafted again, select it and press Ctrl+L.',
  ],
  'draft.effort': [
    'Încercarea nr. {seed}, pași de căutare: {steps}.{solver, select, better { Optimizatorul CP-SAT a redus apoi staționarea.} noBetter { Optimizatorul CP-SAT nu a găsit o staționare mai mică.} failed { Optimizatorul CP-SAT nu a putut fi pornit; planul este cel găsit de căutare.} other {}}',
    'Attempt no. {seed}, search steps: {steps}.{solver, select, better { The CP-SAT solver then lowered the dwell.} noBetter { The CP-SAT solver found no lower dwell.} failed { The CP-SAT solver could not be started; the plan is that of the search.} other {}}',
  ],
  'draft.staleWeights': [
    'Aceste trenuri au acum alt număr de vagoane; verificați-le osiile și tonajul:',
    'These trains now have another number of wagons; check their axles and tonnes:',
  ],
  'draft.staleSwitches': [
    'Aceste trenuri au acum altă linie; verificați-le macazurile:',
    'These trains now have another line; check their switches:',
  ],
  'draft.staleTrain': ['{train}: {now} în loc de {was}', '{train}: {now} in place of {was}'],
  'draft.cutShort': [
    'Timpul a expirat înainte de terminarea căutării; aceeași variantă poate ieși altfel data viitoare.',
    'Time ran out before the search did; the same variant may come out differently next time.',
  ],

  'draft.trainAt': ['Trenul {train}, la {time}', 'Train {train}, at {time}'],
  'draft.taskOf': [`${TASK.ro} trenului {train} ({time})`, `${TASK.en} of train {train} ({time})`],
  'draft.serviceOf': ['Echiparea locomotivei {id}', 'The servicing of locomotive {id}'],
  'draft.blocked.line': [
    '{what}: nicio linie potrivită ({ids}) nu este liberă între {from} și {to}.',
    '{what}: no suitable line ({ids}) is free from {from} to {to}.',
  ],
  'draft.blocked.noLine': [
    '{what}: stația nu are o linie destul de lungă și afectată unui astfel de tren.',
    '{what}: the station has no line that is long enough and meant for such a train.',
  ],
  'draft.blocked.crew': [
    '{what}: nicio echipă ({ids}) nu este liberă la timp.',
    '{what}: no crew ({ids}) is free in time.',
  ],
  'draft.blocked.locomotive': [
    '{what}: nicio locomotivă ({ids}) nu este liberă la timp.',
    '{what}: no locomotive ({ids}) is free in time.',
  ],
  'draft.blocked.noLocomotive': [
    '{what}: stația nu are locomotive de manevră. Adăugați una în fila Stație.',
    '{what}: the station has no shunting locomotive. Add one in the Station view.',
  ],
  'draft.blocked.workLine': [
    '{what}: linia de lucru ({ids}) nu este liberă la timp.',
    '{what}: the work line ({ids}) is not free in time.',
  ],
  'draft.blocked.route': [
    '{what}: parcursurile trenurilor nu lasă macazurile libere destul timp.',
    '{what}: the trains’ routes do not leave its switches free for long enough.',
  ],
  'draft.cited': ['{text} ({article})', '{text} ({article})'],
  'draft.timetableConflict': [
    'Nu s-a găsit o linie liberă care să înlăture conflictul. Schimbați ora unui tren sau schema.',
    'No free line was found that would remove it. Change the time of one train, or the layout.',
  ],
  'draft.takeTurns': [
    'Unele mișcări de manevră nu au avut un minut cu drumul liber și trebuie să aștepte sau să ocolească pe teren:',
    'Some shunting movements found no minute with their way free, and will have to wait or go round on the ground:',
  ],
  'draft.blocked.loading': [
    '{what}: frontul {ids} nu are loc sau este închis.',
    '{what}: loading line {ids} has no room or is closed.',
  ],
  'draft.blocked.time': [
    '{what}: norma nu încape în timpul lăsat de mersul trenurilor și de lucrul desenat.',
    '{what}: its norm does not fit the time that the timetable and the drawn work leave.',
  ],
  'draft.lengths': [
    'Trenul are {length, number, ::group-off} m; cea mai lungă linie potrivită are {longest, number, ::group-off} m.',
    'The train is {length, number, ::group-off} m long; the longest suitable line is {longest, number, ::group-off} m.',
  ],
  'draft.alreadyFormed': [
    'Trenurile deja compuse își păstrează vagoanele. Deblocați-le și trasați toată ziua, ca să poată lua mai multe.',
    'Trains already formed keep their wagons. Unlock them and draft the whole day, so that they can take more.',
  ],
  'cli.draft.partial': [
    'Planul este PARȚIAL; a fost scris în {file}. Impedimentele sunt mai jos.',
    'The plan is PARTIAL; it is in {file}. The obstacles are below.',
  ],
  'draft.skipped': ['{text} Operația nu a fost trasată.', '{text} It was left out.'],
  'draft.holder': [
    'Linia {line}: {by, select, closure {închisă} train {trenul {train}} other {alt lucru}}, {from}–{to}',
    'Line {line}: {by, select, closure {closed} train {train {train}} other {other work}}, {from}–{to}',
  ],
  'draft.wouldWait': [
    `Trenul ar aștepta {minutes, number} min ${CAUSE.ro}.`,
    `The train would wait {minutes, number} min for ${CAUSE.en}.`,
  ],
  'draft.noDestination': ['fără destinație', 'no destination'],
  'draft.noTrainTakes': [
    'Grupa „{group}”: niciun tren nu o ia. Fără tren: {wagons} pe zi.',
    'Group “{group}”: no train takes it. Left without a train: {wagons} a day.',
  ],
  'draft.noRoomInTrains': [
    'Grupa „{group}”: trenurile care o iau ({numbers}) sunt pline sau netrasate. Fără tren: {wagons} pe zi.',
    'Group “{group}”: the trains that take it ({numbers}) are full or not drafted. Left without a train: {wagons} a day.',
  ],
  'draft.broughtBy': ['{wagons} din trenul {train}, de la {time}', '{wagons} from train {train}, at {time}'],
  'draft.lacking': [
    'Trenul {train}, la {time}: din grupa „{group}” lipsă {wagons}, pe care nu le aduce niciun tren trasat.',
    'Train {train}, at {time}: group “{group}” is short of {wagons}, which no drafted train brings.',
  ],
  'draft.overfull': [
    'Linia {line}, la {time}: lungimea, o închidere sau soldul declarat nu lasă loc pentru {wagons} din grupa „{group}” (trenul {train}).',
    'Line {line}, at {time}: its length, a closure or its stated stock leaves no room for {wagons} of group “{group}” (train {train}).',
  ],
  'draft.foreignLine': [
    'Linia {line}, afectată altei grupe, primește {wagons} din grupa „{group}”, care nu are linie proprie sau nu încape pe ea (trenul {train}, {time}).',
    'Line {line}, meant for another group, takes {wagons} of group “{group}”, which has no line of its own or no room on it (train {train}, {time}).',
  ],
  'draft.noSortingLine': [
    'Trenul {train}, la {time}: stația nu are linii de triere sau de garaj pentru vagoanele lui.',
    'Train {train}, at {time}: the station has no sorting line or siding for its wagons.',
  ],
  'draft.offDirect': [
    'Trenul {train} trece fără oprire la {time} pe linia {line}, fiindcă linia directă nu este liberă (Regulamentul 002, art. 189).',
    'Train {train} passes at {time} on line {line}, since the direct line is not free (Regulation 002, art. 189).',
  ],
  'draft.emptyTrain': [
    'Trenul {train}, de la {time}, nu are ce vagoane să ia. Verificați grupele lui în fila Trenuri.',
    'Train {train}, at {time}, has no wagons to take. Check its groups in the Trains view.',
  ],
  'draft.noLoadingLine': [
    'Trenul {train}: „{line}” nu este un front al stației, deci nu s-a trasat încărcarea-descărcarea ({wagons}).',
    'Train {train}: “{line}” is not a loading line of the station, so no cargo work is drawn ({wagons}).',
  ],
  'draft.assumedNorms': [
    'Stația nu are toate normele. S-au folosit durate obișnuite; scrieți-le pe ale dumneavoastră în fila Stație.',
    'The station lacks some norms. Usual times were used; enter your own in the Station view.',
  ],
  'draft.assumedNorm': ['{name}: {minutes, number} min', '{name}: {minutes, number} min'],

  'fleet.running': [
    'Se trasează ziua cu fiecare număr de locomotive…',
    'Drafting the day with each count of locomotives…',
  ],
  'fleet.chart': ['Staționarea după numărul de locomotive', 'Dwell by the count of locomotives'],
  'fleet.count': ['Locomotive', 'Locomotives'],
  'fleet.used': ['Folosite', 'Used'],
  'fleet.hours': ['Vagoane-ore', 'Wagon-hours'],
  'fleet.required': ['N, formula 56', 'N, formula 56'],
  'fleet.runs': ['Curse izolate', 'Light runs'],
  'fleet.partial': ['nu ajung', 'not enough'],
  'fleet.choose': [`Planul cu ${locomotives('count')}`, `The plan with ${engines('count')}`],
  'fleet.none': [
    `Nu s-a găsit un plan complet nici cu ${locomotives('count')}. Alegeți un rând ca să vedeți impedimentele.`,
    `No complete plan was found even with ${engines('count')}. Choose a row to see the obstacles.`,
  ],
  'fleet.same': [
    `Ziua se poate lucra cu ${locomotives('enough')}; mai multe nu reduc staționarea. Formula 56 dă N = {required}.`,
    `The day can be worked with ${engines('enough')}; more do not cut dwell. Formula 56 gives N = {required}.`,
  ],
  'fleet.differ': [
    `Ziua se poate lucra cu ${locomotives('enough')}. Cu {best}, staționarea scade cu {saved} vagoane-ore pe zi. Formula 56 dă N = {required}: ea adună lucrul, dar nu vede că mai multe trenuri îl cer deodată.`,
    `The day can be worked with ${engines('enough')}. With {best}, dwell falls by {saved} wagon-hours a day. Formula 56 gives N = {required}: it sums the work, but does not see that several trains need it at once.`,
  ],

  'lock.label': ['Blocat: rămâne la trasarea automată', 'Locked: stays in an automatic draft'],
  'lock.command': ['Blochează sau deblochează', 'Lock or unlock'],

  'cli.draft': [
    'trasează automat ziua; ce a desenat sau blocat cineva rămâne',
    'draft the day automatically; what a person drew or locked stays',
  ],
  'cli.draft.seconds': [
    'cât poate dura; stabilește și câți pași are căutarea (implicit 10)',
    'the longest it may take; also sets the steps of search (default 10)',
  ],
  'cli.draft.seed': [
    'varianta: același număr dă același plan (implicit 1)',
    'the variant: the same number gives the same plan (default 1)',
  ],
  'cli.draft.steps': ['atâția pași de căutare, oricât ar dura', 'this many steps of search, however long they take'],
  'cli.draft.missing': [
    'numai ce lipsește; păstrează și ce a fost trasat automat',
    'only what is missing; keep earlier automatic work too',
  ],
  'cli.draft.train': ['numai acest tren; se poate repeta', 'only this train; may be repeated'],
  'cli.draft.locomotives': ['folosește cel mult atâtea locomotive', 'use at most this many locomotives'],
  'cli.draft.fleet': [
    'trasează cu 1…n locomotive, le compară și scrie planul cel mai bun',
    'draft with 1…n locomotives, compare them and write the best plan',
  ],
  'cli.draft.badNumber': ['Opțiunea {option}: {problem}', 'Option {option}: {problem}'],
  'cli.draft.noTrain': ['Planul nu are trenul {number}.', 'The plan has no train {number}.'],
  'cli.draft.twoScopes': ['Alegeți fie --missing, fie --train.', 'Choose either --missing or --train.'],
  'cli.draft.written': ['Planul trasat este în {file}.', 'The drafted plan is in {file}.'],
} as const;
