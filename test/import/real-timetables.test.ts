import { beforeAll, describe, expect, test } from 'vitest';
import { analyse } from '../../shared/analysis.ts';
import { readPlan } from '../../shared/plan/read.ts';
import type { Plan, Train } from '../../shared/plan/schema.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { chooseStation, listStations } from '../../shared/timetable/stations.ts';
import type { Timetable } from '../../shared/timetable/timetable.ts';
import { hasReference } from '../support/reference.ts';
import { realTimetable, starterPlan } from '../support/timetables.ts';

function kindOf({ arrival, departure }: Train): string {
  if (!arrival) return 'start';
  if (!departure) return 'end';
  return arrival.at === departure.at ? 'pass' : 'stop';
}

function callsOf({ trains }: Plan): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const kind of trains.map(kindOf)) counts[kind] = (counts[kind] ?? 0) + 1;
  return counts;
}

describe.skipIf(!hasReference)('the official files of 2022', () => {
  let timetable: Timetable;
  beforeAll(async () => {
    timetable = await realTimetable();
  });

  test('Ploiești Sud has 78 calls', () => {
    expect(callsOf(starterPlan(timetable, '50017'))).toEqual({ start: 32, end: 32, stop: 14 });
  });

  test('Chitila has 62', () => {
    expect(callsOf(starterPlan(timetable, '30110'))).toEqual({ pass: 54, stop: 8 });
  });

  test.each([
    ['Ploiești Sud', '50017'],
    ['Ploieşti Sud', '50017'],
    ['ploiesti sud', '50017'],
    ['50017', '50017'],
    ['Chitila', '30110'],
  ])('"%s" is station %s', (query, code) => expect(chooseStation(timetable, query).code).toBe(code));

  test('the busiest stations, and a sample of the rest, give plans that read back and have no findings', () => {
    const sample = listStations(timetable).filter((_, n) => n < 30 || n % 20 === 0);
    expect(sample.map(({ code }) => code)).toEqual(expect.arrayContaining(['50017', '30110']));
    for (const { code, name } of sample) {
      expect(analyse(readPlan(writePlan(starterPlan(timetable, code)), name)).findings, name).toEqual([]);
    }
  });
});
