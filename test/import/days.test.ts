import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../shared/analysis.ts';
import { daysText, typedDays } from '../../shared/edits/typed-days.ts';
import { daysFrom, runsOn } from '../../shared/plan/days.ts';
import { isoDate, parseDate, weekdayOf } from '../../shared/time/dates.ts';
import { arrives, leaves, operation, passenger, plan, stopping } from '../support/plans.ts';
import { refusal } from '../support/refusal.ts';
import { callXml, imported, trainXml } from '../support/timetables.ts';

test('dates agree with the platform’s calendar', async () => {
  const property = fc.property(fc.integer({ min: -40_000, max: 200_000 }), (day) => {
    const date = new Date(day * 86_400_000);
    const text = date.toISOString().slice(0, 10);
    expect([isoDate(day), parseDate(text), weekdayOf(day)]).toEqual([text, day, date.getUTCDay() || 7]);
  });
  await fc.assert(property, { seed: 12, numRuns: 1000 });
  expect(['2100-02-29', '2026-13-01', '2026-00-10', '1.3.26'].map(parseDate)).toEqual(Array(4).fill(undefined));
});

test('any set of dates is kept exactly, also through its text', async () => {
  const property = fc.property(fc.uniqueArray(fc.integer({ min: 22_000, max: 22_020 }), { maxLength: 21 }), (dates) => {
    const days = daysFrom(new Set(dates), [22_000, 22_020]);
    for (let day = 22_000; day <= 22_020; day++) expect(runsOn(days, day)).toBe(dates.includes(day));
    for (const language of ['ro', 'en'] as const) expect(typedDays(daysText(language, days))).toEqual(days);
  });
  await fc.assert(property, { seed: 3 });
});

test.each([
  ['L-V', [1, 2, 3, 4, 5]],
  ['12345', [1, 2, 3, 4, 5]],
  ['zile lucrătoare', [1, 2, 3, 4, 5]],
  ['sâmbătă și duminică', [6, 7]],
  ['Fri – Mon', [1, 5, 6, 7]],
  ['Ma, J', [2, 4]],
  ['zilnic', undefined],
])('"%s" is the weekdays %j', (text, weekdays) => expect(typedDays(text)?.weekdays).toEqual(weekdays));

test.each(['M', '8', 'la nevoie', '31.02.2026'])('"%s" is refused', async (text) => {
  expect(await refusal(() => typedDays(text))).toContain('does not name running days');
});

describe('two trains on one line at once', () => {
  const conflicts = (number: string, from: string, first: number[], second: number[]): string[] => {
    const trains = [
      { ...stopping('1', '08:00', '08:10'), days: { weekdays: first } },
      { ...stopping(number, from, '08:12'), id: 'other', days: { weekdays: second } },
    ];
    const operations = ['1', 'other'].map((train) =>
      operation('process', '08:05', 3, { line: '1', crew: 'R1', train }),
    );
    return analyse(plan({ trains, operations })).findings.map(({ code }) => code);
  };
  const both = ['line-conflict', 'crew-conflict'];

  test('do not conflict as variants with one number', () => expect(conflicts('1', '08:02', [1, 2], [6])).toEqual([]));
  test('nor as variants with one path', () => expect(conflicts('2', '08:00', [1, 2], [6])).toEqual([]));
  test('conflict if they share a day', () => expect(conflicts('1', '08:02', [1, 2], [2])).toEqual(both));
  test('and as different trains, since all are taken to run', () =>
    expect(conflicts('2', '08:02', [1, 2], [6])).toEqual(both));
});

test('variants in the XML keep their days and share a line, and a bus is left out', async () => {
  const running = (xml: string, mask: number, more = ''): string =>
    xml.replace('</Tren>', `<CalendarTren DeLa="18991230" PinaLa="20311213" Tip="Da" Zile="${mask}"/>${more}</Tren>`);
  const made = await imported(
    running(callXml('1', '08:00', '08:05'), 256 + 31),
    running(
      callXml('1', '08:02', '08:07'),
      96,
      '<CalendarTren DeLa="20310101" PinaLa="20311213" Tip="Nu" Zile="127"/>',
    ),
    callXml('Auto1', '08:00', '08:05'),
  );
  expect(made.trains.map(({ days, arrival }) => [days, arrival?.line])).toEqual([
    [{ weekdays: [1, 2, 3, 4, 5] }, '1'],
    [{ weekdays: [6, 7], periods: ['2030-12-15/2030-12-29'] }, '1'],
  ]);
  expect(analyse(made).findings).toEqual([]);
});

test('a set is proposed to leave as the next train back the way it came, also over midnight', async () => {
  const made = await imported(
    trainXml('in', [100, '23:00', 200, '23:50']),
    trainXml('too-soon', [200, '23:52', 100, '00:40']),
    trainXml('other-way', [200, '00:05', 300, '00:40']),
    trainXml('back', [200, '00:20', 100, '01:00']),
    trainXml('alone', [100, '09:00', 200, '10:00']),
    trainXml('too-late', [200, '12:00', 100, '13:00']),
  );
  const linked = made.trains.filter(({ continuesAs }) => continuesAs);
  expect(linked.map(({ id, continuesAs }) => [id, continuesAs])).toEqual([['in', 'back']]);
  expect(analyse(made).findings).toEqual([]);
});

test('two sets that arrive on the same days conflict, though they leave as variants', () => {
  const set = (id: string, at: string, weekdays: number[]) => [
    { ...passenger(`in${id}`, arrives(at, '1')), continuesAs: id },
    { ...passenger(id, leaves('09:00', '1')), days: { weekdays } },
  ];
  const codes = (trains: ReturnType<typeof passenger>[]) => analyse(plan({ trains })).findings.map(({ code }) => code);
  expect(codes([...set('a', '08:20', [1]), ...set('b', '08:50', [2])])).toEqual(['line-conflict']);
  expect(codes([...set('a', '08:20', [1]), ...set('b', '08:50', [2]).slice(1)])).toEqual([]);
});
