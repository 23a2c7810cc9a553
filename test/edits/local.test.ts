import { expect, test } from 'vitest';
import { addChains } from '../../shared/edits/propose/chain.ts';
import { arrives, freight, leaves, operation, shunt } from '../support/plans.ts';
import { refusal } from '../support/refusal.ts';
import { trainIn } from './support.ts';
import { drawAll, faultsIn, group, local, on, only, yard } from './yards.ts';

const trains = [
  freight('in', arrives('06:00', 'A1', { wagons: [group(32, 'Nord'), local(4, 'Nord')] })),
  freight('out', leaves('14:00', 'C1', { wagons: [group(32, 'Nord'), group(4, 'Nord', 'local')] })),
];
const AT_SHED = /(shunt|process) (B\d>)?M/;

test('local wagons are placed, worked and brought to the line from which their train is formed', async () => {
  const drawn = drawAll(yard(trains));
  // The break-up ends at 06:45, after 25 minutes of inspection and its own 20.
  expect(only(drawn, AT_SHED)).toEqual([
    '06:45 15 shunt B3>M M2 4 B3>M',
    '07:00 180 process M',
    '10:00 15 shunt M>B1 M2 4 M>B1',
  ]);
  // M2 is already out, so it needs fewer light runs than M1.
  expect(only(drawn, /makeup/)).toEqual(['12:50 25 makeup T1 M2 32 B1>T1 4 B1>T1']);
  expect(faultsIn(drawn)).toEqual([]);
  expect(await refusal(() => drawAll(drawn))).toMatch(/nothing to draw/);
});

test('a group that only local wagons leave in gets a spare line', () => {
  const drawn = drawAll(
    on('technical', [
      freight('in', arrives('06:00', '1', { wagons: [local(4, 'Est')] })),
      freight('out', leaves('14:00', '3', { takes: { destinations: ['Est'] } })),
    ]),
  );
  expect(trainIn(drawn, 'out').departure?.wagons).toEqual([{ kind: 'local', count: 4 }]);
  expect(faultsIn(drawn)).toEqual([]);
});

test('a placing and a loading drawn by hand are carried on from, not drawn again', () => {
  const byHand = [shunt('07:30', 15, 'B3', 'M', 4, 'local'), operation('process', '08:00', 200, { line: 'M' })];
  expect(only(drawAll(yard(trains, byHand)), AT_SHED).map((text) => text.replace(/ M\d/, ''))).toEqual([
    '07:30 15 shunt B3>M 4 B3>M',
    '08:00 200 process M',
    '11:20 15 shunt M>B1 4 M>B1',
  ]);
});

test('a make-up that was short is topped up once its wagons are there, and not before', async () => {
  const lacking = freight('in', arrives('06:00', 'A1', { wagons: [group(32, 'Nord')] }));
  const short = drawAll(yard([lacking, ...trains.slice(1)]));
  expect(await refusal(() => drawAll(short))).toMatch(/nothing to draw/);
  const more = yard([freight('more', arrives('07:00', 'A2', { wagons: [local(4, 'Nord')] }))]).trains;
  const ready = addChains({ ...short, trains: [...short.trains, ...more] }, more).plan;
  const topped = addChains(ready, [trainIn(ready, 'out')]).plan;
  expect(only(topped, /T1>|>T1/)).toEqual([
    '12:50 25 makeup T1 M1 32 B1>T1 4 B1>T1',
    '13:15 10 shunt T1>C1 M1 32 T1>C1 4 T1>C1',
  ]);
  expect(faultsIn(topped)).toEqual([]);
});
