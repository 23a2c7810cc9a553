import { expect, test } from 'vitest';
import { drawingOf } from '../../shared/layout/draw/index.ts';
import { faultsOf } from '../../shared/layout/faults.ts';
import { plan } from '../support/plans.ts';
import { networkIn, remarksOn, sketched } from './sketch.ts';

const faults = (picture: string, options = {}) => remarksOn(picture, 'layout-broken', options);

test('a loose end is marked where it is', () => {
  const picture = '@W--[I]--+';
  expect(faults(picture)).toEqual([expect.stringMatching(/^A loose end at \(19; 0\)/)]);
  expect(faultsOf(networkIn(picture)).map(({ part }) => part)).toEqual(['node:n0-9']);
});

test('so is a line that cannot be reached', () => {
  const picture = '@W--[I]--@E\n|--[2]--|\n|--[B1]--|';
  expect(faults(picture)).toEqual([
    'No train can reach line 2.',
    'Line B1 cannot be reached from the lines that take trains.',
  ]);
  expect(faultsOf(networkIn(picture)).map(({ part }) => part)).toEqual(['track:t1', 'track:t2']);
});

test.each([
  ['@W--[I]--+--+--[I]--@E', /Line I is drawn in pieces/],
  ['@W--[I]--+\n        /\n    |--+', /meet at a sharp angle/],
  ['@W--X>--[I]--X>--@E', /“X” is used more than once/],
  ['@W--[I]--|--@E', /“Buffer stop” cannot stand/],
  ['@Wi--[I]--@E', /W has no exit route/],
])('%j is broken', (picture, message) => {
  expect(faults(picture)).toContainEqual(expect.stringMatching(message));
});

test('a line is not shorter than its useful length', () => {
  const withUseful = (usefulLength: number) => faults('@W--[I](500)--@E', { lines: { I: { usefulLength } } });
  expect([500, 750].map(withUseful)).toEqual([
    [],
    [expect.stringMatching(/500 m long in the layout, less than .* 750 m/)],
  ]);
});

test('a direction must be drawn, and at its own end', () => {
  const directions = [
    { id: 'W', name: 'Apuseni', end: 'Y' },
    { id: 'V', name: 'Vale', end: 'X' },
  ];
  const found = faults('@W--[I]--|', { station: { directions } }).join(' ');
  expect(found).toContain('Direction Apuseni is at end Y, but is drawn on the other side');
  expect(found).toContain('Direction Vale is not in the layout');
});

test('a file whose track names no node is refused, with the place', () => {
  const layout = { nodes: [{ id: 'a', x: 0, y: 0 }], tracks: [{ id: 't', from: 'a', to: 'b' }] };
  expect(() => plan(sketched('@W--[I]--|', { station: { layout } }))).toThrow(/station\.layout\.tracks\[0\]\.to/);
});

const NUMBERED = String.raw`
@W--X>--1---3--[I]--2--@E
         \   \     /
          |   +[2]+`;

test('switches are odd at X, even at Y, and rise towards the axis; signals from X are called X (art. 165)', () => {
  const remarks = (from: string, to: string) => remarksOn(NUMBERED.replace(from, to), 'numbering');
  expect(remarksOn(NUMBERED, 'numbering')).toEqual([]);
  expect(remarks('-2-', '-5-')).toEqual(['Switch 5 is at end Y, where the numbers are even.']);
  expect(remarks('1---3', '3---1')).toEqual([expect.stringMatching(/^Switch 3 is further .* than switch 1/)]);
  expect(remarks('X>', 'Y>')).toEqual([expect.stringMatching(/^Signal Y .* begins with X/)]);
});

test('a direct line takes a Roman numeral', () => {
  expect(remarksOn('@W--[1]--@E', 'numbering', { lines: { 1: { use: 'directă' } } })).toHaveLength(1);
});

test('a line’s gradients are written in its own label, and a plain track’s beside it', () => {
  const picture = String.raw`
@W--X>--{3}-----------1--[I]{-4.5}----------------------------XI>--2--@E
                       \                                          /
                        +-[2]--------------------------------X2>-+`;
  const labels = drawingOf(networkIn(picture)).shapes.flatMap((it) => ('text' in it ? it : []));
  const slopes = labels.filter(({ text }) => text.includes('‰'));
  expect(slopes.map(({ text }) => text)).toEqual(['pantă 4,5‰ spre Y', 'pantă 3‰ spre X']);
  const short = drawingOf(networkIn('@W--X>--[I]{2}--@E')).shapes;
  expect(short).toContainEqual(expect.objectContaining({ text: 'pantă 2‰ spre X' }));
  expect(slopes[0]?.baseline).toBe(labels.find(({ text }) => text === 'I')?.baseline);
});
