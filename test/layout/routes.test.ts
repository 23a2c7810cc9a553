// A switch is 40 m long, from its toe to its fouling mark.
import { expect, test } from 'vitest';
import { element, expectSteps, stated } from '../capacity/support.ts';
import { networkIn, positionsOf, routeIn, sketched } from './sketch.ts';

const STATION = String.raw`
@W--X>--(300)--1--(30)--<YI--[I]--XI>--(100)--2--(250)--<Y--@E
                \                            /
       |--[T]----3--(20)--<Y2--[2]--X2>-(50)+
`;

test('each direction has an entry to each line and an exit from it, and the direct line has through routes', () => {
  const ids = networkIn(STATION).trains.all.map(({ id }) => id);
  expect(ids.sort().join(' ')).toBe(
    'entry:E:2 entry:E:I entry:W:2 entry:W:I exit:2:E exit:2:W exit:I:E exit:I:W through:E:I:W through:W:I:E',
  );
});

test.each([
  ['entry:W:I', '1+', 'X', 'XI', 300 + 40 + 30 + 700, null],
  ['entry:W:2', '1- 3-', 'X', 'X2', 300 + 40 + 10 + 40 + 20 + 700, 30],
  ['exit:2:E', '2-', 'X2', null, 50 + 10 + 40 + 250 + 10, 30],
  ['through:W:I:E', '1+ 2+', 'X', null, 300 + 40 + 30 + 700 + 100 + 40 + 250 + 10, null],
  ['shunting:T:2:Y', '3+', null, 'X2', 40 + 20 + 700, null],
])('%s passes %s', (id, switches, start, end, length, speed) => {
  const route = routeIn(STATION, id);
  expect(positionsOf(route)).toBe(switches);
  expect(route).toMatchObject({ signals: { start, end }, length, speed });
});

test('a line that is passed straight has through routes, whatever its name', () => {
  expect(routeIn(STATION.replace('[I]', '[3]'), 'through:E:3:W').speed).toBeNull();
});

test('plus is the straight leg, unless the switch says otherwise', () => {
  expect(positionsOf(routeIn(STATION, 'entry:W:I', { nodes: { 1: { swapped: true } } }))).toBe('1-');
});

test('the slowest diverging switch sets the speed, and a dead-end line allows 15 km/h (art. 202)', () => {
  expect(routeIn(STATION, 'entry:W:2', { nodes: { 1: { speed: 80 }, 3: { speed: 50 } } }).speed).toBe(50);
  expect(routeIn('@W--X>--[1]--|', 'entry:W:1').speed).toBe(15);
});

test('a double slip is two switches, and joins each track to both of the other side', () => {
  const slip = String.raw`
@V--+
     \
@W---1:3--[1]--|
        \
         +--[2]--|`;
  const ids = ['entry:W:1', 'entry:W:2', 'entry:V:1', 'entry:V:2'];
  expect(ids.map((id) => positionsOf(routeIn(slip, id)))).toEqual(['1+ 3+', '1+ 3-', '1- 3+', '1- 3-']);
});

test('on a double line trains enter by one track and leave by the other', () => {
  const double = String.raw`
@Wo------3--[I]--|
        /
@Wi----1----[II]--|`;
  expect(positionsOf(routeIn(double, 'entry:W:I'))).toBe('1- 3-');
  expect(positionsOf(routeIn(double, 'exit:I:W'))).toBe('3+');
  expect(networkIn(double).trains.find('exit', 'W', 'II')).toBeUndefined();
});

test('shunting between parallel lines reverses on the lead, and never on a catch siding', () => {
  const fan = (end: string) => String.raw`
${end}--1--[B1]--|
         \
          +--[B2]--|`;
  const between = (end: string) => networkIn(fan(end)).shunting.between('B1', 'B2', 'convoy');
  expect(between('|--[T]')?.map(({ id }) => id)).toEqual(['shunting:B1:T:X', 'shunting:T:B2:Y']);
  expect(between('#(200)')).toBeUndefined();
});

const geometry = (values = {}) =>
  stated({ lsp: 1000, lfr: 800, tp: 1, tpExit: 2, vs_freight: 60, vm_freight: 20, ltr_freight: 600, ...values });

function timesOnDirectLine(values?: Record<string, number>) {
  const directions = [
    { id: 'W', name: 'W', end: 'X', ...geometry(values) },
    { id: 'E', name: 'E', end: 'Y' },
  ];
  const parts = sketched(STATION, { station: { directions }, lines: { I: { usefulLength: 700 } } });
  return { blocks: element(parts, 'times', 'W').blocks.slice(1, 2) };
}

test('the lengths of a route feed formulas 1 to 7, and a typed length outweighs them', () => {
  // ls = 300, ld = 40 + 30, and h = ld + (700 + 600) / 2. The outer switches are 40 + 30 + 700 + 100 + 40 m apart.
  expectSteps(timesOnDirectLine(), [
    [1, 'li', 1000 + 300 + 720],
    [3, 'le', 720],
    [6, 'ltd', 1000 + 300 + 70 + 600],
    [6, 'lt', 1000 + 300 + 910 + 600],
  ]);
  expectSteps(timesOnDirectLine({ ls: 250, ld: 100 }), [[1, 'li', 1000 + 250 + 750]]);
});
