import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { addBranch, addCatchSiding, addNode, addTrack } from '../../shared/edits/layout/add.ts';
import { editLayout, renameNode, renumberSwitches } from '../../shared/edits/layout/index.ts';
import { moveParts, removeParts } from '../../shared/edits/layout/move.ts';
import { analyse } from '../../shared/analysis.ts';
import { networkOf } from '../../shared/layout/network.ts';
import { InputError } from '../../shared/messages/index.ts';
import { END_KINDS, INLINE_KINDS, type LayoutNode, type TrackLayout } from '../../shared/plan/layout-data.ts';
import { readPlan } from '../../shared/plan/read.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { buildSheet } from '../../shared/sheet/index.ts';
import { arrives, example, passenger, plan } from '../support/plans.ts';
import { allShapes } from '../support/sheet.ts';
import { sketched } from './sketch.ts';

const at = (x: number, y: number) => ({ x, y });
const layoutOf = ({ station }: Plan) => station.layout as TrackLayout;
const switchesOf = ({ station }: Plan) =>
  networkOf(station)
    ?.graph.switches.map(({ name }) => name)
    .sort();
const nodeAt = (it: Plan, x: number, y: number) =>
  layoutOf(it).nodes.find((node) => node.x === x && node.y === y) as LayoutNode;

const parallel = (...rows: number[]) =>
  editLayout(plan(), (layout) => rows.forEach((y) => addTrack(layout, at(0, y), at(40, y))));

test('a crossover makes two switches with the numbers of their end, and deleting it makes the tracks whole again', () => {
  const joined = editLayout(parallel(0, 4), (layout) => addBranch(layout, 'crossover', at(4, 0), 1, 1));
  expect(switchesOf(joined)).toEqual(['1', '3']);
  expect(switchesOf(editLayout(joined, (layout) => addBranch(layout, 'crossover', at(36, 0), -1, 1)))).toEqual([
    '1',
    '2',
    '3',
    '4',
  ]);
  const parted = editLayout(joined, (layout) => removeParts(layout, [`track:${layout.tracks.at(-1)?.id}`]));
  expect([layoutOf(parted).nodes.length, layoutOf(parted).tracks.length]).toEqual([4, 2]);
});

test('a track that crosses another makes a double slip', () => {
  const crossed = editLayout(parallel(0, 2, 4), (layout) => addTrack(layout, at(2, 0), at(6, 4)));
  expect(nodeAt(crossed, 4, 2).name).toMatch(/^\d\/\d$/);
  expect(switchesOf(crossed)).toEqual(['1', '3', '5', '7']);
});

test('a catch siding branches off a track, and is refused where a neighbour is in the way', () => {
  const start = parallel(0, 2);
  const adding = (down: number) =>
    editLayout(start, (layout) => addCatchSiding(start.station, layout, at(30, 0), 1, down));
  expect([switchesOf(adding(-1)), nodeAt(adding(-1), 36, -2).kind]).toEqual([['2'], 'catch']);
  expect(() => adding(1)).toThrow(InputError);
});

test('a signal parts a track’s length as it is drawn, and takes its line’s number', () => {
  const line = editLayout(parallel(0), (layout) => Object.assign(layout.tracks[0] ?? {}, { line: '2', length: 800 }));
  const signalled = editLayout(line, (layout) => addNode(line.station, layout, 'signal', at(30, 0), 'Y'));
  expect(nodeAt(signalled, 30, 0).name).toBe('X2');
  expect(layoutOf(signalled).tracks.map(({ length }) => length)).toEqual([600, 200]);
  const bare = editLayout(signalled, (layout) => removeParts(layout, [`node:${nodeAt(signalled, 30, 0).id}`]));
  expect(layoutOf(bare).tracks).toMatchObject([{ line: '2', length: 800 }]);
});

test('an end that is dropped on a track joins it', () => {
  const start = editLayout(parallel(0), (layout) => addTrack(layout, at(6, 2), at(12, 4)));
  const moved = editLayout(start, (layout) => moveParts(layout, [`node:${nodeAt(start, 6, 2).id}`], at(0, -2)));
  expect([switchesOf(start), switchesOf(moved)]).toEqual([[], ['1']]);
});

test('the sheet’s rows and the lists by hand follow a switch’s new number', () => {
  const picture = String.raw`
@W--2--[I]--1--@E
     \     /
      +[2]+`;
  const trains = [passenger('1', arrives('10:00', 'I', { via: ['2'], hostile: ['1'] }))];
  const wrong = plan(sketched(picture, { trains, station: { switches: [{ id: '2' }, { id: '1' }] } }));
  const right = renumberSwitches(wrong);
  expect(right.station.switches.map(({ id }) => id)).toEqual(['1', '2']);
  expect(right.trains[0]?.arrival).toMatchObject({ via: ['1'], hostile: ['2'] });
  const first = layoutOf(right).nodes.find(({ name }) => name === '1') as LayoutNode;
  expect(renameNode(right, first, '7').station.switches[0]?.id).toBe('7');
  expect(() => renameNode(right, first, '2')).toThrow(InputError);
});

test('no run of edits makes a plan that cannot be analysed, drawn, saved and opened', async () => {
  const start = example('valea-teiului');
  const anyEdit = fc.record({
    tool: fc.constantFrom('track', 'move', 'remove', 'switch', 'crossover', 'slip', ...END_KINDS, ...INLINE_KINDS),
    place: fc.nat(),
    by: fc.record({ x: fc.integer({ min: -4, max: 4 }), y: fc.integer({ min: -4, max: 4 }) }),
  });
  let made = 0;
  await fc.assert(
    fc.property(fc.array(anyEdit, { minLength: 6, maxLength: 12 }), (edits) => {
      let now = start;
      for (const { tool, place, by } of edits) {
        const node = layoutOf(now).nodes[place % layoutOf(now).nodes.length] as LayoutNode;
        const near = at(node.x + by.x, node.y);
        try {
          now = editLayout(now, (layout) => {
            if (tool === 'track') addTrack(layout, node, at(near.x, near.y + by.y));
            else if (tool === 'move') moveParts(layout, [`node:${node.id}`], by);
            else if (tool === 'remove') removeParts(layout, [`node:${node.id}`]);
            else if (tool === 'switch' || tool === 'crossover' || tool === 'slip')
              addBranch(layout, tool, near, 1, by.y < 0 ? -1 : 1);
            else addNode(now.station, layout, tool, near, by.y < 0 ? 'X' : 'Y');
          });
          made++;
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
      }
      const text = writePlan(now);
      expect(readPlan(text, 'edited.pgl')).toEqual(now);
      for (const route of networkOf(now.station)?.routes ?? [])
        expect(route.flank.ends.length).toBeGreaterThanOrEqual(Math.sign(route.switches.length));
      expect(allShapes(buildSheet(analyse(now))).filter(({ left, top }) => Number.isNaN(left + top))).toEqual([]);
    }),
    { seed: 115, numRuns: 40 },
  );
  expect(made).toBeGreaterThan(100);
});
