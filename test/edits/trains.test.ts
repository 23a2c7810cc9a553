import { describe, expect, test } from 'vitest';
import { addTrain, formOf, TRAIN_FORMS } from '../../shared/edits/propose/train.ts';
import { relocate } from '../../shared/edits/relocate.ts';
import { removeItems } from '../../shared/edits/remove.ts';
import { onwardChoices, setLine, setOnward, setTime, setWagons } from '../../shared/edits/trains.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { formatClock, parseClock } from '../../shared/time/clock.ts';
import {
  arrives,
  freight,
  leaves,
  operation,
  passenger,
  plan,
  sortingDay,
  stopping,
  transit,
} from '../support/plans.ts';
import { refusal } from '../support/refusal.ts';
import { clock, codesIn, listing, reopened, trainIn, workIn } from './support.ts';

test.each(TRAIN_FORMS)('a new %s train has that form', (form) => {
  expect(reopened(addTrain(plan(), form, '1', clock(23, 59)).plan).trains.map(formOf)).toEqual([form]);
});

test('a train dragged over the whole day still stops, and one needs a direction', async () => {
  expect(addTrain(plan(), 'transit', '1', 0, clock(24)).plan.trains[0]?.departure?.at).toBe(clock(23, 59));
  expect(await refusal(() => addTrain(plan({ station: { directions: [] } }), 'parcel', '1', 0))).toMatch(
    /no direction/,
  );
});

test('a typed time takes a train’s work along, and its only time cannot go', async () => {
  const day = plan(sortingDay());
  expect(workIn(setTime(day, trainIn(day, 'out'), 'departure', clock(0, 30)), 'brakes').at).toBe(clock(23, 30));
  expect(await refusal(() => setTime(day, trainIn(day, 'out'), 'departure', undefined))).toMatch(/needs an arrival/);
});

test('a departure from its own line takes its work to a new one; from the arrival’s line it goes alone', () => {
  const before = plan({
    trains: [passenger('p', arrives('08:00', '1'), leaves('09:00', '2')), stopping('q', '12:00', '12:30')],
    operations: [operation('shunt', '08:20', 10, { from: '1', to: '2', train: 'p' })],
  });
  const moved = setLine(before, trainIn(before, 'p'), 'departure', '3');
  expect([listing(moved), codesIn(moved)]).toEqual([['08:20 10 shunt 1>3'], []]);
  const parted = trainIn(setLine(before, trainIn(before, 'q'), 'departure', '3'), 'q');
  expect([parted.arrival?.line, parted.departure?.line]).toEqual(['1', '3']);
});

test('transit wagons leave with their train until its departure is given others', () => {
  const give = (to: Plan, side: 'arrival' | 'departure', count: number): Plan =>
    setWagons(to, trainIn(to, 't'), side, [{ kind: 'transit', count }]);
  const leaving = (of: Plan): number | undefined => trainIn(of, 't').departure?.wagons?.[0]?.count;
  const before = plan({ trains: [transit('t', '08:00', '08:30', 30)] });
  expect(leaving(give(before, 'arrival', 35))).toBe(35);
  expect(leaving(give(give(before, 'departure', 28), 'arrival', 35))).toBe(28);
});

describe('a set that leaves as another train', () => {
  const apart = plan({
    trains: [
      passenger('a', arrives('23:30', '1')),
      passenger('b', leaves('05:00', '1')),
      passenger('c', arrives('20:00', '2')),
      stopping('through', '02:00', '02:02'),
      freight('f', leaves('12:00', '3')),
    ],
  });
  const linked = setOnward(apart, trainIn(apart, 'a'), 'b');

  test('can become only a passenger train that starts here', () => {
    expect(onwardChoices(apart, trainIn(apart, 'a')).map(({ id }) => id)).toEqual(['b']);
  });

  test('holds its line overnight, and changes line as a whole', () => {
    const moved = relocate(linked, ['train:b'], 'line:1', 'line:2');
    expect([apart, linked, moved].map(codesIn)).toEqual([[], ['line-conflict'], []]);
    expect(trainIn(moved, 'a').arrival?.line).toBe('2');
  });

  test('is unlinked when the onward train is taken by another, deleted or given an arrival', () => {
    const edits = [
      setOnward(linked, trainIn(linked, 'c'), 'b'),
      removeItems(linked, ['train:b']),
      setTime(linked, trainIn(linked, 'b'), 'arrival', clock(4)),
    ];
    expect(edits.map((it) => trainIn(reopened(it), 'a').continuesAs)).toEqual([undefined, undefined, undefined]);
  });
});

test.each([
  ['00:00', '00:30', 'arrival', '15:00', '15:00–15:30'],
  ['10:00', '10:30', 'arrival', '10:40', '10:40–11:10'],
  ['23:00', '23:50', 'arrival', '00:05', '00:05–00:55'],
  ['23:50', '00:10', 'arrival', '00:20', '00:20–00:40'],
  ['10:00', '10:30', 'arrival', '10:05', '10:05–10:30'],
  ['10:00', '10:30', 'arrival', '10:30', '10:30–10:30'],
  ['10:00', '10:30', 'arrival', '05:00', '05:00–10:30'],
  ['00:05', '00:30', 'arrival', '23:55', '23:55–00:30'],
  ['22:00', '06:00', 'arrival', '17:00', '17:00–06:00'],
  ['22:00', '22:30', 'departure', '06:00', '22:00–06:00'],
] as const)('a stand of %s–%s with its %s typed as %s becomes %s', (from, to, side, typed, stand) => {
  const before = plan({ trains: [transit('t', from, to, 30)] });
  const { arrival, departure } = trainIn(setTime(before, trainIn(before, 't'), side, parseClock(typed)), 't');
  expect([arrival, departure].map((movement) => formatClock(movement?.at ?? NaN)).join('–')).toBe(stand);
});
