// Why an edit is refused, and the mends that are offered.
export const edits = {
  'typed.required': ['Câmpul nu poate rămâne gol.', 'The field cannot be left empty.'],
  'typed.time': [
    '„{text}” nu este o oră. Scrieți 705, 7.05 sau 7:05.',
    '“{text}” is not a time. Type 705, 7.05 or 7:05.',
  ],
  'typed.thousands': [
    '„{text}” se poate citi în două feluri. Scrieți {digits} sau folosiți cel mult două zecimale.',
    '“{text}” can be read in two ways. Type {digits}, or use at most two decimals.',
  ],
  'typed.number': [
    '„{text}” nu este un număr între {least} și {most}.',
    '“{text}” is not a number from {least} to {most}.',
  ],
  'typed.whole': [
    '„{text}” nu este un număr întreg între {least} și {most}.',
    '“{text}” is not a whole number from {least} to {most}.',
  ],
  'grid.noChoice': ['„{text}” nu se află în listă.', '“{text}” is not in the list.'],

  'edit.emptyName': ['Numele nu poate fi gol.', 'The name cannot be empty.'],
  'edit.nameTaken': ['„{id}” există deja în această listă.', '“{id}” is already in this list.'],
  'edit.badRange': [
    '„{part}” nu este un interval crescător de cel mult {most} de nume.',
    '“{part}” is not a rising range of at most {most} names.',
  ],
  'edit.noDirections': [
    'Stația nu are nicio direcție. Adăugați una în vederea Stație.',
    'The station has no direction. Add one in the Station view.',
  ],
  'edit.noCompartments': ['Adăugați mai întâi un compartiment.', 'Add a compartment first.'],
  'edit.needsTime': ['Trenul trebuie să aibă o sosire sau o plecare.', 'A train needs an arrival or a departure.'],
  'edit.needsRow': [
    'Operația trebuie să aibă o linie, o locomotivă sau o echipă.',
    'An operation needs a line, a locomotive or a crew.',
  ],
  'edit.wrongRow': ['„{tool}” se desenează pe rândul unei linii.', '“{tool}” is drawn on the row of a line.'],
  'edit.cannotPaste': ['Nu se poate lipi: {cause}', 'Cannot paste: {cause}'],
  'edit.noChain': [
    'Nu este nimic de desenat pentru {numbers}. Trenul trebuie să oprească, să aibă linie și vagoane, iar operațiile lui să nu fie deja desenate.',
    'There is nothing to draw for {numbers}. A train must stop, have a line and wagons, and not have its work drawn already.',
  ],

  'mend.line': ['Mută trenul {number} pe linia {line}', 'Move train {number} to line {line}'],
  'mend.otherLine': [
    'Mută trenul {number} pe linia {line}, deși are afectarea „{use}”',
    'Move train {number} to line {line}, although its use is “{use}”',
  ],
  'mend.time': ['Mută {work} la ora {time}', 'Move {work} to {time}'],
  'mend.crew': ['Dă {work} echipei {id}', 'Give {work} to crew {id}'],
  'mend.locomotive': ['Dă {work} locomotivei {id}', 'Give {work} to locomotive {id}'],
  'mend.lightRun': ['Adaugă mersul izolat {from} → {to}, la {time}', 'Add the light run {from} → {to}, at {time}'],
  'mend.redirectRun': [
    'Schimbă mersul izolat de la {time} în {from} → {to}',
    'Change the light run at {time} to {from} → {to}',
  ],
  'mend.dropRun': ['Șterge mersul izolat de la {time}', 'Delete the light run at {time}'],
  'mend.joinRuns': [
    'Unește mersurile izolate de la {first} și {second} într-unul singur, {from} → {to}',
    'Join the light runs at {first} and {second} into one, {from} → {to}',
  ],
  'mend.dropRuns': [
    'Șterge mersurile izolate de la {first} și {second}',
    'Delete the light runs at {first} and {second}',
  ],
  'mend.shunt': ['Adaugă manevra {from} → {to}, la {time}', 'Add the shunt {from} → {to}, at {time}'],
  'mend.lengthen': ['Lungește la {minutes, number} min', 'Lengthen to {minutes, number} min'],
  'mend.norm': ['Lungește la {minutes, number} min', 'Lengthen to {minutes, number} min'],
  'typed.days': [
    '„{text}” nu arată zile de circulație. Scrieți de exemplu zilnic, L-V, 1-5,7 sau S,D; 14.06.2026-06.09.2026.',
    '“{text}” does not name running days. Type for example daily, Mo-Fr, 1-5,7 or Sa,Su; 14.06.2026-06.09.2026.',
  ],
  'typed.date': [
    '„{text}” nu este o dată. Scrieți 2026-03-01 sau 01.03.2026.',
    '“{text}” is not a date. Type 2026-03-01 or 01.03.2026.',
  ],
} as const;
