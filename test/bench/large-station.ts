// The station of the large plan: two hump yards, one for each way, with the through lines between them.
import type { Line, Station } from '../../shared/plan/schema.ts';
import type { Role } from '../../shared/plan/vocabulary.ts';

export const YARDS = ['X', 'Y'] as const;
/** Sorting lines that gather a group of the formation plan. Two more hold the local wagons. */
export const GROUPS = 20;
export const THROUGH_LINES = 6;

const numbered = (stem: string, count: number): string[] => Array.from({ length: count }, (_, n) => `${stem}${n + 1}`);

const YARD_PARTS: [letter: string, role: Role, name: string, lines: number][] = [
  ['A', 'reception', 'Grupa de primire', 4],
  ['H', 'hump', 'Cocoașa', 1],
  ['B', 'sorting', 'Grupa de triere', GROUPS + 2],
  ['T', 'makeup-lead', 'Liniile de tragere', 2],
  ['C', 'departure', 'Grupa de expediere', 4],
  ['P', 'public-loading', 'Piața publică', 2],
  ['E', 'servicing', 'Echipare', 1],
];

/** Every id begins with `site`, so that several such stations can stand in one plan. */
export function largeStation(site: string): Station {
  const parts = [
    { id: `${site}L`, role: 'reception-departure' as const, name: 'Călători și tranzit', count: THROUGH_LINES },
    ...YARDS.flatMap((yard) =>
      YARD_PARTS.map(([letter, role, name, count]) => ({
        id: site + yard + letter,
        role,
        name: `${name} ${yard}`,
        count,
      })),
    ),
  ];
  const resources = (stem: string, inYard: number, onThroughLines: number): { id: string }[] =>
    [
      ...YARDS.flatMap((yard) => numbered(site + yard + stem, inYard)),
      ...numbered(`${site}L${stem}`, onThroughLines),
    ].map((id) => ({ id }));

  return {
    name: 'Câmpul Mare Triaj',
    interlocking: 'electronic',
    norms: {
      entry: 6,
      exit: 4,
      arrivalInspection: 20,
      breakup: 16,
      makeup: 24,
      transfer: 8,
      departureInspection: 10,
      lightRun: 4,
      placing: 8,
      cargo: 45,
      servicing: 40,
      wagonLength: 15,
    },
    directions: ['Arini', 'Brazi', 'Cerna', 'Dealu'].map((name, n) => ({
      id: `${site}D${n + 1}`,
      name,
      end: n < 2 ? 'X' : 'Y',
    })),
    compartments: parts.map(({ id, name, role }) => ({ id, name, role })),
    lines: parts.flatMap(({ id: compartment, role, count }) =>
      numbered(compartment, count).map((id, n): Line => {
        const gathers = role === 'sorting' && n < GROUPS;
        return { id, compartment, usefulLength: 850, ...(gathers && { destinations: [`Grupa ${n + 1}`] }) };
      }),
    ),
    locomotives: resources('M', 5, 0),
    crews: resources('R', 5, 2),
    switches: resources('S', 12, 6),
  };
}
