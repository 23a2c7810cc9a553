import { describe, expect, test } from 'vitest';
import { comparePlans } from '../../shared/describe/compare.ts';
import { addEntries, moveEntry, removeEntry, renameEntry, setOpeningStock } from '../../shared/edits/station.ts';
import { newPlan, TEMPLATES } from '../../shared/edits/templates.ts';
import type { StationList } from '../../shared/plan/references.ts';
import type { Line, Plan } from '../../shared/plan/schema.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { arrives, freight, leaves, moves, operation, passenger, plan } from '../support/plans.ts';
import { refusal } from '../support/refusal.ts';
import { codesIn, movesIn, reopened, trainIn, workIn } from './support.ts';

const drops = [
  { from: '1', to: 'B1', kind: 'processed', count: 20 },
  { from: '1', to: 'B2', kind: 'local', count: 4 },
];
const wagons = [
  { kind: 'processed', count: 20 },
  { kind: 'local', count: 4, destination: 'M' },
];
const busy: Plan = {
  ...plan({
    lines: { B2: { destinations: ['M'] } },
    trains: [freight('in', arrives('02:00', '1', { wagons, via: ['S1'] })), passenger('p', leaves('09:00', '2'))],
    operations: [
      operation('process', '02:00', 25, { id: 'check', line: '1', crew: 'R1', train: 'in' }),
      operation('light-run', '02:55', 5, { id: 'run', from: 'D', to: '1', locomotive: 'M1', hostile: ['S1'] }),
      operation('breakup', '03:00', 20, { id: 'hump', line: 'H', locomotive: 'M1', train: 'in', moves: drops }),
      operation('shunt', '04:00', 15, { id: 'place', from: 'B2', to: 'M' }, moves('B2', 'M', 4, 'local')),
      operation('process', '12:00', 30, { id: 'meal', crew: 'R1' }),
    ],
  }),
  notes: [
    { id: 'a', at: 0, text: 'on line', line: '1' },
    { id: 'b', at: 0, text: 'on locomotive', locomotive: 'M1' },
    { id: 'c', at: 0, text: 'on crew', crew: 'R1' },
    { id: 'd', at: 0, text: 'on switch', switch: 'S1' },
  ],
};

test.each(TEMPLATES)('the %s template is a valid plan with no findings', (template) => {
  const fresh = newPlan(template, 'Țăndărei');
  expect(reopened(fresh)).toEqual(fresh);
  expect(codesIn(fresh)).toEqual([]);
});

describe('renaming', () => {
  test.each<[StationList, string]>([
    ['lines', '1'],
    ['lines', 'B2'],
    ['crews', 'R1'],
    ['locomotives', 'M1'],
    ['switches', 'S1'],
    ['directions', 'W'],
    ['compartments', 'PE'],
  ])('%s %s changes every mention and nothing else', (list, id) => {
    const before = writePlan(busy);
    expect(writePlan(renameEntry(busy, list, id, 'nou'))).toBe(before.replaceAll(`"${id}"`, '"nou"'));
    expect(writePlan(busy)).toBe(before);
  });

  test.each([
    ['M', 'M'],
    ['M', 'm'],
    ['D', 'D'],
  ])('line %s stays the destination of local wagons bound for "%s"', (id, destination) => {
    const trains = [freight('in', arrives('02:00', '1', { wagons: [{ kind: 'local', count: 4, destination }] }))];
    const renamed = renameEntry(plan({ trains, lines: { B2: { destinations: [id] } } }), 'lines', id, 'Rampa');
    expect(trainIn(renamed, 'in').arrival?.wagons?.[0]?.destination).toBe('Rampa');
    expect(renamed.station.lines.find((line) => line.id === 'B2')?.destinations).toEqual(['Rampa']);
    expect(renamed.station.compartments.map((compartment) => compartment.id)).toContain(id);
  });

  test('a formation-plan group named like the line keeps its sorting line', () => {
    const trains = [freight('in', arrives('02:00', '1', { wagons: [{ ...wagons[0], destination: 'M' }] }))];
    const renamed = renameEntry(plan({ trains, lines: { B2: { destinations: ['M'] } } }), 'lines', 'M', 'Rampa');
    expect(renamed.station.lines.find((line) => line.id === 'B2')?.destinations).toEqual(['M', 'Rampa']);
  });

  test('a taken or empty name is refused', async () => {
    expect(await refusal(() => renameEntry(busy, 'lines', '1', '2'))).toMatch(/“2” is already/);
    expect(await refusal(() => renameEntry(busy, 'lines', '1', ''))).toMatch(/empty/);
    expect(await refusal(() => addEntries(busy, 'crews', [{ id: 'R2' }]))).toMatch(/“R2” is already/);
  });
});

describe('deleting', () => {
  test.each<[StationList, string, string[], string[]]>([
    ['lines', '3', ['3'], []],
    ['lines', '1', ['1', '02:00', '02:55', '03:00', 'on line'], ['in']],
    ['lines', 'B2', ['B2', '04:00'], ['03:00']],
    ['locomotives', 'M1', ['M1', '02:55', 'on locomotive'], ['03:00']],
    ['crews', 'R1', ['R1', '12:00', 'on crew'], ['02:00']],
    ['switches', 'S1', ['S1', 'on switch'], ['in', '02:55']],
    ['directions', 'W', ['Apuseni', 'in', '02:00', '03:00'], []],
    ['compartments', 'B', ['Grupa B', 'B1', 'B2', '03:00', '04:00'], []],
  ])('%s %s leaves a valid plan, and the comparison says what goes and what changes', (list, id, gone, changed) => {
    const changes = comparePlans(busy, reopened(removeEntry(busy, list, id)), 'en');
    const names = (type: string): string[] =>
      changes
        .filter((it) => it.type === type)
        .map((it) => (it.topic === 'operations' ? (/\d\d:\d\d/.exec(it.name)?.[0] ?? '') : it.name));
    expect([names('removed'), names('changed'), names('added')]).toEqual([gone, changed, []]);
  });

  test('a break-up outlives one of its sorting lines', () => {
    expect(movesIn(workIn(removeEntry(busy, 'lines', 'B2'), 'hump'))).toEqual(['20 1>B1']);
  });
});

test('a line moves to the place of another', () => {
  const { lines } = moveEntry(busy, 'lines', '1', '3').station;
  expect(lines.slice(0, 4).map(({ id }) => id)).toEqual(['2', '3', '1', 'H']);
});

test('an opening stock of zero is stated, and an emptied one is not', () => {
  const first = (of: Plan): Line => reopened(of).station.lines[0] as Line;
  const stated = setOpeningStock(busy, first(busy), 'local', 0);
  expect(first(stated).openingStock).toEqual({ local: 0 });
  expect(first(setOpeningStock(stated, first(stated), 'local', undefined)).openingStock).toBeUndefined();
});
