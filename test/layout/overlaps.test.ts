// By the annex "Drumuri de alunecare". A switch is 40 m long, and a diagonal 10 m.
import { expect, test } from 'vitest';
import { lengthsOfLine } from '../../shared/layout/lengths.ts';
import { networkIn, positionsOf, remarksOn, routeIn } from './sketch.ts';

const STATION = String.raw`
@W--X>--(e)--1--[I]{g}--XI>--(a)--2--4--(300)--6--<Y--@E
              \                  /    \         \
               +--[2]--X2>--(b)-+      #         +--<YF--@F`;

type Overlap = { type: string; used: string; options: ({ name: string } & Parameters<typeof positionsOf>[0])[] };
const overlapOf = (id: string, values = {}, nodes = {}) => routeIn(STATION, id, { values, nodes }).overlap as Overlap;
const optionsOf = ({ options }: Overlap) => options.map((it) => `${it.name} ${positionsOf(it)}`);

test('an entry signal needs 200 m to the first switch', () => {
  expect(routeIn(STATION, 'entry:W:I', { values: { e: 199 } }).entryOverlap).toEqual({
    needed: 200,
    free: 199,
    limit: '1',
  });
  const remarks = (e: number) =>
    remarksOn(STATION, 'signal-distance', { values: { e } }).filter((it) => / X /.test(it));
  expect(remarks(199)).toEqual(['Entry signal X is 199 m from the first switch; at least 200 m are needed.']);
  expect(remarks(200)).toEqual([]);
});

test('train signals stand 300 m apart (art. 69)', () => {
  const remarks = (a: number) => remarksOn('@W--X>--[I](a)--XI>--@E', 'signal-distance', { values: { a } });
  expect([299, 300].map(remarks)).toEqual([['Signals X and XI are 299 m apart; at least 300 m are needed.'], []]);
});

test.each([
  ['entry:W:I', { a: 100 }, {}, 100, 'physical'],
  ['entry:W:I', { a: 99 }, {}, 100, 'technical'],
  ['entry:W:2', { b: 40 }, {}, 50, 'physical'],
  ['entry:W:2', { b: 39 }, {}, 50, 'technical'],
  ['entry:W:2', { b: 40 }, { 1: { speed: 40 } }, 50, 'physical'],
  ['entry:W:2', { b: 40 }, { 1: { speed: 41 } }, 100, 'technical'],
])('%s with %o and %o needs %i m, and is %s', (id, values, nodes, needed, type) => {
  expect(overlapOf(id, values, nodes)).toMatchObject({ needed, type });
});

test('each way on is a technical overlap, and D1, into the catch siding, is used unless another is chosen', () => {
  expect(optionsOf(overlapOf('entry:W:I', { a: 10 }))).toEqual(['D1 2+ 4-', 'D2 2+ 4+']);
  // Switch 4 begins 60 + 40 + 10 m after the signal.
  expect(optionsOf(overlapOf('entry:W:I', { a: 60 }))).toEqual(['D1 2+']);
  expect(overlapOf('entry:W:I').used).toBe('D1');
  expect(overlapOf('entry:W:I', {}, { XI: { overlap: 2 } }).used).toBe('D2');
});

test('a chosen overlap that the layout no longer has is a warning', () => {
  const remarks = (a: number) =>
    remarksOn(STATION, 'overlap-missing', { values: { a }, nodes: { XI: { overlap: 2 } } });
  expect(remarks(60)).toEqual([
    'Signal XI asks for overlap D2, which the entry from W does not have. The plan uses D1.',
  ]);
  // D2 exists at 10 m, and at 100 m the overlap is physical.
  expect([10, 100].flatMap(remarks)).toEqual([]);
});

test('D0 locks nothing, and the train enters at 20 km/h', () => {
  const nodes = { XI: { overlap: 0 } };
  expect(overlapOf('entry:W:I', {}, nodes)).toMatchObject({ type: 'zero', used: 'D0' });
  expect(lengthsOfLine(networkIn(STATION, { nodes }).station, 'W', 'I').vi).toBe(20);
  const reasons = routeIn(STATION, 'entry:W:I', { nodes }).conflicts.map(({ reason }) => reason);
  expect(reasons).not.toContain('overlap');
});

test('above a mean fall of 2‰ it is locked out to an open line', () => {
  // The line's 700 m and the switch before it fall, and the 260 m before them are level: 0.74 of the gradient.
  const falling = (g: number) => overlapOf('entry:W:I', { e: 260, a: 60, g });
  expect(falling(-2.7)).toMatchObject({ toOpenLine: false });
  expect(falling(2.8)).toMatchObject({ toOpenLine: false });
  expect(falling(-2.8)).toMatchObject({ toOpenLine: true });
  expect(optionsOf(falling(-2.8))).toEqual(['D1 2+ 4+ 6+', 'D2 2+ 4+ 6-']);
});

test('a level crossing ends a physical overlap, and is closed with a technical one', () => {
  const overlap = (a: number) =>
    routeIn('@W--X>--[I]--XI>--(a)--=B--(200)--@E', 'entry:W:I', { values: { a } }).overlap;
  expect(overlap(100)).toMatchObject({ type: 'physical', limit: 'B' });
  expect(overlap(60)).toMatchObject({ type: 'technical', options: [{ levelCrossings: ['B'] }] });
});

test('shunting has a safety distance of 50 m to a train route or a level crossing, and no overlap', () => {
  const yard = String.raw`
@W--X>-------[I]------XI>----2--@E
                            /
|--[T]--1--[B1]--M1>--(25)-+
         \
          +--[B2]--M3>--(70)--=B--|`;
  expect(routeIn(yard, 'shunting:T:B1:Y')).toMatchObject({
    overlap: null,
    safetyDistance: { needed: 50, free: 35, limit: '2' },
  });
  expect(routeIn(yard, 'shunting:T:B2:Y').safetyDistance).toEqual({ needed: 50, free: 70, limit: 'B' });
});
