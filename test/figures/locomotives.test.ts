// Formula 56 (art. 16): N = Ts / (1440 − T echipare).
import { expect, test } from 'vitest';
import { analyse, type Analysis } from '../../shared/analysis.ts';
import { buildSheet } from '../../shared/sheet/index.ts';
import { type Fields, operation, plan } from '../support/plans.ts';
import { allShapes } from '../support/sheet.ts';

const by = (locomotive: string, kind: string, at: string, minutes: number): Fields =>
  operation(kind, at, minutes, { locomotive }, /shunt|run/.test(kind) ? { from: 'H', to: 'H' } : { line: 'H' });
const analysed = (operations: Fields[], servicing?: number): Analysis =>
  analyse(plan({ station: { norms: { servicing } }, operations }));

test('Ts adds every kind of work and the hostile times, and leaves out idle time', () => {
  const kinds = ['process', 'breakup', 'makeup', 'shunt', 'light-run', 'hostile'];
  const { locomotives } = analysed(kinds.map((kind, n) => by('M1', kind, `0${n}:00`, 2 ** n)));
  expect(locomotives).toEqual({ workMinutes: 63, servicingMinutes: 0, required: 63 / 1440, whole: 1 });
});

test('work with no locomotive, a train engine’s servicing and closures count for nothing', () => {
  const others = ['process', 'hostile', 'water', 'service'].map((kind) => operation(kind, '01:00', 30, { line: '1' }));
  const { locomotives } = analysed([...others, by('M1', 'closure', '05:00', 60)]);
  expect(locomotives).toEqual({ workMinutes: 0, servicingMinutes: 0, required: 0, whole: 0 });
});

test('simultaneous work counts as if done in turn', () => {
  const { locomotives } = analysed([by('M1', 'breakup', '20:00', 900), by('M2', 'makeup', '20:00', 900)]);
  expect(locomotives).toMatchObject({ workMinutes: 1800, required: 1.25, whole: 2 });
});

test('with no servicing drawn, the norm is used', () => {
  const { locomotives } = analysed([by('M1', 'breakup', '06:00', 600)], 240);
  expect(locomotives).toEqual({ workMinutes: 600, servicingMinutes: 240, required: 0.5, whole: 1 });
});

test('drawn servicing outranks the norm, and a locomotive with no operations does not share it', () => {
  const servicing = [
    by('M1', 'water', '00:00', 10),
    by('M1', 'service', '01:00', 20),
    by('M1', 'crew-change', '02:00', 10),
  ];
  const { locomotives } = analysed([...servicing, by('M1', 'breakup', '06:00', 700)], 240);
  expect(locomotives).toEqual({ workMinutes: 700, servicingMinutes: 40, required: 0.5, whole: 1 });
});

test('servicing is the mean over the locomotives that have any operation', () => {
  const { locomotives } = analysed([by('M1', 'service', '00:00', 80), by('M2', 'breakup', '06:00', 350)]);
  expect(locomotives).toMatchObject({ servicingMinutes: 40, required: 0.25 });
});

test('a day filled exactly needs one locomotive, and a second more needs two', () => {
  expect(analysed([by('M1', 'breakup', '00:00', 1375.9)], 64.1).locomotives.whole).toBe(1);
  expect(analysed([by('M1', 'breakup', '00:00', 1375.92)], 64.1).locomotives.whole).toBe(2);
});

test.each([
  ['a norm of 1440', [], 1440],
  ['a norm of 2000', [], 2000],
  ['1440 minutes drawn', [by('M1', 'service', '00:00', 1440)], undefined],
])('with %s the formula has no value, and that is a finding', (_name, drawn, norm) => {
  const { locomotives, findings } = analysed([...drawn, by('M1', 'breakup', '06:00', 60)], norm);
  expect(locomotives).toMatchObject({ workMinutes: 60, required: null, whole: null });
  expect(findings).toContainEqual(expect.objectContaining({ code: 'servicing-exceeds-day', severity: 'error' }));
});

test('one minute left in the day still gives a value', () => {
  const { locomotives, findings } = analysed([by('M1', 'breakup', '06:00', 60)], 1439);
  expect(locomotives).toMatchObject({ required: 60, whole: 60 });
  expect(findings.map(({ code }) => code)).not.toContain('servicing-exceeds-day');
});

test('the sheet says where it is drawn with more locomotives than the formula asks for', () => {
  const said = (second: string) => {
    const operations = ['M1', second].map((locomotive, n) => operation('hostile', `0${n}:00`, 30, { locomotive }));
    const texts = allShapes(buildSheet(analyse(plan({ operations })))).flatMap((it) =>
      it.type === 'text' ? it.text : [],
    );
    return texts.find((text) => text.startsWith('Rotunjit'));
  };
  expect(['M1', 'M2'].map(said)).toEqual([
    'Rotunjit în sus: o locomotivă',
    'Rotunjit în sus: o locomotivă; pe planșă lucrează 2',
  ]);
});
