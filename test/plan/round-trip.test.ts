import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readPlan } from '../../shared/plan/read.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { findingsOf } from '../support/findings.ts';
import { arrives, examplePath, EXAMPLES, operation, passenger, plan, planJson, wagons } from '../support/plans.ts';
import { hasReference, referencePath } from '../support/reference.ts';

const rewritten = (text: string): string => writePlan(readPlan(text, 'gara.pgl'));

test.each(EXAMPLES)('%s is written back as it was read', (id) => {
  const text = readFileSync(examplePath(id), 'utf8');
  expect(JSON.parse(rewritten(text))).toEqual(JSON.parse(text));
  expect(rewritten(rewritten(text))).toBe(rewritten(text));
});

describe.skipIf(!hasReference)('the worked cases', () => {
  test.each(['lunca-mica', 'diagonala', 'campia-triaj-undrafted'])('%s loses nothing', (name) => {
    const text = readFileSync(referencePath('cases', `${name}.pgl`), 'utf8');
    expect(JSON.parse(rewritten(text))).toMatchObject(JSON.parse(text));
  });
});

test('keys that this version does not know are kept, at every depth', () => {
  const extra = { later: { at: '99:99', list: [1, null, { text: 'ș "x"\n' }], none: null, empty: {} } };
  const json = {
    ...extra,
    ...planJson({
      station: { ...extra, norms: { entry: 4, ...extra }, crews: [{ id: 'R1', ...extra }] },
      lines: { 1: extra },
      trains: [
        passenger('a', extra, arrives('10:00', '1', { ...extra, wagons: [{ kind: 'local', count: 1, ...extra }] })),
      ],
      operations: [
        operation('breakup', '11:00', 7.5, extra, {
          line: 'H',
          moves: [{ from: '1', to: 'B1', kind: 'local', count: 1, ...extra }],
        }),
      ],
    }),
  };
  expect(JSON.parse(rewritten(JSON.stringify(json)))).toEqual(json);
});

test('an unknown key does not turn an operation into a train', () => {
  const job = operation('process', '10:00', 30, { line: '1', crew: 'R1', number: '12' });
  expect(findingsOf({ operations: [job, job] })).toMatchObject([{ items: ['operation:op1', 'operation:op2'] }]);
});

test('times are written in one form', () => {
  const trains = ['7:05', '24:00', '06:02:30', '08:00:00'].map((at) => passenger(at, arrives(at, '1', wagons(1))));
  const written = [...writePlan(plan({ trains })).matchAll(/"at":"(.*?)"/g)].map((match) => match[1]);
  expect(written).toEqual(['07:05', '00:00', '06:02:30', '08:00']);
});
