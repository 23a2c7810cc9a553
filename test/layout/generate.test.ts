import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { withLayout } from '../../shared/edits/layout/index.ts';
import { findingsOfLayout } from '../../shared/findings/layout.ts';
import { generateLayout } from '../../shared/layout/generate/index.ts';
import { type Network, networkOf } from '../../shared/layout/network.ts';
import { translate } from '../../shared/messages/index.ts';
import { readPlan } from '../../shared/plan/read.ts';
import { ROLES, takesTrains } from '../../shared/plan/vocabulary.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { example, EXAMPLES, plan } from '../support/plans.ts';

const anyStation = fc.record({
  roles: fc.array(fc.constantFrom(...ROLES), { maxLength: 12 }),
  directions: fc.array(fc.record({ end: fc.constantFrom('X', 'Y'), isDouble: fc.boolean() }), {
    minLength: 1,
    maxLength: 4,
  }),
});

test('any line list gives a whole layout, numbered by art. 165, with a route from each direction to each line', async () => {
  await fc.assert(
    fc.property(anyStation, ({ roles, directions }) => {
      const lines = ['reception-departure' as const, ...roles].map((role, n) => ({ id: `L${n}`, compartment: role }));
      const station = {
        directions: directions.map(({ end }, n) => ({ id: `D${n}`, name: `D${n}`, end })),
        compartments: ROLES.map((role) => ({ id: role, name: role, role })),
        lines,
      };
      const bare = plan({ station });
      const doubles = directions.flatMap(({ isDouble }, n) => (isDouble ? `D${n}` : []));
      const saved = readPlan(writePlan(withLayout(bare, generateLayout(bare.station, doubles))), 'generated.pgl');
      const network = networkOf(saved.station) as Network;
      expect(findingsOfLayout(network).map(({ text }) => translate('en', text))).toEqual([]);
      for (const { id } of lines.filter(({ compartment }) => takesTrains(compartment)))
        for (const direction of station.directions)
          for (const kind of ['entry', 'exit'] as const)
            expect(network.trains.find(kind, direction.id, id)).toBeDefined();
      const places = network.layout.nodes.map(({ x, y }) => `${x} ${y}`);
      expect(new Set(places).size).toBe(places.length);
    }),
    { seed: 115, numRuns: 80 },
  );
});

test('a station with no line for trains is told what to add', () => {
  expect(() => generateLayout(plan({ station: { lines: [] } }).station, [])).toThrow(/no reception or departure line/);
});

test.each(EXAMPLES)('%s has a layout with all its lines', (id) => {
  const { station } = example(id);
  expect(networkOf(station)?.drawn.lines).toEqual(new Set(station.lines.map((line) => line.id)));
});
