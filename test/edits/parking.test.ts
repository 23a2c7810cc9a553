import { expect, test } from 'vitest';
import { addChains } from '../../shared/edits/propose/chain.ts';
import { arrives, freight, leaves, operation, stopping, wagons } from '../support/plans.ts';
import { trainIn } from './support.ts';
import { drawAll, faultsIn, on, only, yard } from './yards.ts';

test('a locomotive leaves the hump to another’s break-up', () => {
  const drawn = drawAll(
    yard([freight('a', arrives('06:00', 'A1', wagons(20))), freight('b', arrives('06:20', 'A2', wagons(20)))]),
  );
  expect(only(drawn, /light-run/)).toEqual([
    '06:20 5 light-run D>A1 M1',
    '06:40 5 light-run D>A2 M2',
    '06:45 5 light-run H>D M1',
    '07:05 5 light-run H>D M2',
  ]);
});

const day = [freight('in', arrives('06:00', '1', wagons(20))), freight('out', leaves('14:00', '3', wagons(20)))];

test('a locomotive leaves a running line only if another train needs it', () => {
  expect(only(drawAll(on('technical', day)), /D/)).toEqual([]);
  const drawn = drawAll(on('technical', [...day, stopping('p', '18:00', '18:02', '3')]));
  // The transfer ends 35 minutes before the departure.
  expect(only(drawn, /D/)).toEqual(['06:20 5 light-run D>1 M1', '13:25 5 light-run 3>D M1']);
  expect(faultsIn(drawn)).toEqual([]);
});

test('with no servicing line it waits on another that nothing needs', () => {
  const before = on('technical', [...day, stopping('p', '18:00', '18:02', '3')]);
  before.station.lines = before.station.lines.filter(({ id }) => id !== 'D');
  expect(only(drawAll(before), /light-run 3/)).toEqual(['13:25 5 light-run 3>B1 M1']);
});

test('a wait of the user’s own, which the chain has no part in, stays', () => {
  const own = operation('shunt', '12:00', 10, { from: '3', to: '3', locomotive: 'M3' });
  const before = yard([stopping('p', '18:00', '18:02', '3'), freight('t', arrives('06:00', 'A1', wagons(20)))], [own]);
  expect(only(addChains(before, [trainIn(before, 't')]).plan, /M3/)).toEqual(['12:00 10 shunt 3>3 M3']);
});
