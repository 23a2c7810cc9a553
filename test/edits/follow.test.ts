import { expect, test } from 'vitest';
import { changeLine } from '../../shared/edits/relocate.ts';
import { setWagons } from '../../shared/edits/trains.ts';
import type { Plan, WagonGroup } from '../../shared/plan/schema.ts';
import type { Side } from '../../shared/plan/vocabulary.ts';
import { arrives, type Fields, freight, leaves, wagons } from '../support/plans.ts';
import { listing, movesIn, trainIn } from './support.ts';
import { drawAll, faultsIn, group, local, only, yard } from './yards.ts';

const give = (to: Plan, id: string, side: Side, ...groups: Fields[]): Plan =>
  setWagons(to, trainIn(to, id), side, groups as WagonGroup[]);
const carried = (plan: Plan, id: string): string[] =>
  plan.operations.filter(({ train }) => train === id).flatMap(movesIn);
const jumpsIn = (plan: Plan): string[] => faultsIn(plan).filter((fault) => !fault.startsWith('unbalanced-stock'));

const both = [group(20, 'Nord'), group(15, 'Sud')];
const day = drawAll(
  yard([
    freight('in', arrives('06:00', 'A1', { wagons: both })),
    freight('out', leaves('14:00', 'C1', { wagons: both })),
  ]),
);

test('a break-up, a make-up and a transfer follow their trains’ counts, whichever is changed first', () => {
  const more = [group(25, 'Nord'), group(12, 'Sud')];
  const result = give(give(day, 'in', 'arrival', ...more), 'out', 'departure', ...more);
  expect(carried(result, 'in')).toEqual(['25 A1>B1', '12 A1>B2']);
  expect(carried(result, 'out')).toEqual(['25 B1>T1', '12 B2>T1', '37 T1>C1']);
  expect(faultsIn(result)).toEqual([]);
  expect(listing(give(give(day, 'out', 'departure', ...more), 'in', 'arrival', ...more))).toEqual(listing(result));
});

test('a group keeps the line that the user chose, even another group’s', () => {
  const chosen = changeLine(changeLine(day, ['train:in'], 'B1', 'B7'), ['train:in'], 'B2', 'B1');
  const result = give(chosen, 'in', 'arrival', group(25, 'Nord'), group(15, 'Sud'));
  expect(carried(result, 'in')).toEqual(['25 A1>B7', '15 A1>B1']);
});

test('a group that is added and then named goes to the line of that name', () => {
  const added = give(day, 'in', 'arrival', ...both, { kind: 'processed', count: 10 });
  expect(carried(added, 'in')).toEqual(['20 A1>B1', '15 A1>B2', '10 A1>B4']);
  expect(carried(give(added, 'in', 'arrival', ...both, group(10, 'Sud')), 'in')).toEqual(['20 A1>B1', '25 A1>B2']);
});

test('an emptied make-up is filled again, and its locomotive is sent to the new wagons', () => {
  const result = give(give(day, 'out', 'departure'), 'out', 'departure', group(15, 'Sud'));
  expect(carried(result, 'out')).toEqual(['15 B2>T1', '15 T1>C1']);
  expect(jumpsIn(result)).toEqual([]);
});

test('a transit train’s shunts grow, change line and go with their groups', () => {
  const through = { kind: 'transit', count: 20 };
  const drawn = drawAll(
    yard([
      freight(
        't',
        arrives('08:00', '1', { wagons: [through, group(5, 'Nord')] }),
        leaves('09:00', '1', { wagons: [through] }),
      ),
    ]),
  );
  const [grown, turned, gone] = [[group(8, 'Nord')], [group(5, 'Sud')], []].map((groups) =>
    give(drawn, 't', 'arrival', through, ...groups),
  ) as [Plan, Plan, Plan];
  expect([grown, turned].map((plan) => carried(plan, 't'))).toEqual([['8 1>B1'], ['5 1>B2']]);
  expect(listing(gone)).toEqual(['08:00 25 process 1 R1']);
  expect([grown, turned].flatMap(jumpsIn)).toEqual([]);
});

test('the shunt of a transit train to its other line carries what stays in it', () => {
  const load = wagons(30, 'transit');
  const drawn = drawAll(yard([freight('t', arrives('08:00', 'A1', load), leaves('10:00', 'C1', load))]));
  const result = give(drawn, 't', 'arrival', { kind: 'transit', count: 34 });
  expect([carried(result, 't'), faultsIn(result)]).toEqual([['34 A1>C1'], []]);
});

test('the round of local wagons follows their count and the group that they leave in, and goes with them', () => {
  const nord = group(20, 'Nord');
  const drawn = drawAll(yard([freight('in', arrives('06:00', 'A1', { wagons: [nord, local(4, 'Nord')] }))]));
  const [grown, turned, gone] = [[local(6, 'Nord')], [local(4, 'Sud')], []].map((groups) =>
    give(drawn, 'in', 'arrival', nord, ...groups),
  ) as [Plan, Plan, Plan];
  expect(carried(grown, 'in')).toEqual(['20 A1>B1', '6 A1>B3', '6 B3>M', '6 M>B1']);
  expect(carried(turned, 'in')).toEqual(['20 A1>B1', '4 A1>B3', '4 B3>M', '4 M>B2']);
  expect(only(gone, /\bM\b|B3/)).toEqual([]);
  expect([grown, turned, gone].flatMap(jumpsIn)).toEqual([]);
});

test('a train with no work drawn gets none', () => {
  expect(give({ ...day, operations: [] }, 'in', 'arrival', group(25, 'Nord')).operations).toEqual([]);
});
