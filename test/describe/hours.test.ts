import { expect, test } from 'vitest';
import { analyse } from '../../shared/analysis.ts';
import { hoursByCompartment, locomotiveDays } from '../../shared/indicators/hours.ts';
import { buildTimeline } from '../../shared/timeline/index.ts';
import { example, EXAMPLES, operation, plan, sortingDay, transit } from '../support/plans.ts';

test('wagon-hours are split into work, standing, gathering and waiting', () => {
  const { trains, operations } = sortingDay();
  const hours = hoursByCompartment(
    buildTimeline(plan({ trains: [...trains, transit('t', '23:30', '00:30', 10, '3')], operations })),
  );
  // Twenty wagons: inspections of 30 and 40 minutes and a transfer of 15; waits of 10, 20, 15 and 20.
  expect(hours.get('PE')).toEqual({
    work: (20 * 85) / 60,
    stand: 10,
    gathering: 0,
    waiting: expect.closeTo((20 * 65) / 60, 9),
  });
  expect(hours.get('B')).toEqual({ work: 10, stand: 0, gathering: 20 * 4.5, waiting: 0 });
  expect(hours.get('T')).toEqual({ work: 10, stand: 0, gathering: 0, waiting: 0 });
});

test.each(EXAMPLES)('in %s no part is negative, and they add up to the dwell table', (id) => {
  const { timeline, dwell } = analyse(example(id));
  for (const [compartment, row] of dwell.compartments) {
    const parts = Object.values(hoursByCompartment(timeline).get(compartment) ?? {});
    expect(Math.min(...parts)).toBeGreaterThanOrEqual(0);
    expect(parts.reduce((a, b) => a + b)).toBeCloseTo(row.all.wagonHours, 9);
  }
});

test('each locomotive’s day has 1440 minutes, even with no work', () => {
  const operations = [
    operation('service', '23:30', 90, { line: 'D', locomotive: 'M1' }),
    operation('light-run', '01:00', 5, { from: 'D', to: 'H', locomotive: 'M1' }),
    operation('hostile', '01:05', 7, { locomotive: 'M1' }),
    operation('breakup', '02:00', 20, { line: 'H', locomotive: 'M1' }),
  ];
  expect(locomotiveDays(buildTimeline(plan({ operations }))).map(({ minutes }) => minutes)).toEqual([
    { servicing: 90, light: 5, hostile: 7, shunting: 20, idle: 1318 },
    { servicing: 0, light: 0, hostile: 0, shunting: 0, idle: 1440 },
  ]);
});
