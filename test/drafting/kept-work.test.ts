import * as fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { analyse } from '../../shared/analysis.ts';
import { draft } from '../../shared/drafting/index.ts';
import { changeOperation, changeTrain } from '../../shared/edits/change.ts';
import { keysOf } from '../../shared/edits/items.ts';
import { lockEdited, lockStateOf, setLocked } from '../../shared/edits/locks.ts';
import { required } from '../../shared/edits/typed.ts';
import { operationKey } from '../../shared/plan/item.ts';
import { readPlan } from '../../shared/plan/read.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { PROJECT_ROOT } from '../support/reference.ts';
import { drafted, findingsOf } from './support.ts';
import { planOf, yard } from './yards.ts';

const RUNS = Number(process.env.PGL_TEST_RUNS ?? 20);
const json = yard({ breakups: 14, processed: 2 });
const first = drafted(json).plan;
const some = fc.uniqueArray(fc.nat(first.operations.length - 1), { minLength: 1, maxLength: 40 });
const errorsOf = (plan: typeof first) =>
  analyse(plan)
    .findings.filter(({ severity }) => severity === 'error')
    .map(({ text }) => text);

test('whichever operations are locked stay, and the day is drawn whole around them', async () => {
  await fc.assert(
    fc.property(some, (indexes) => {
      const start = setLocked(
        first,
        indexes.map((n) => operationKey(required(first.operations[n]))),
        true,
      );
      const { plan, findings, judged } = drafted(json, { seed: 9 }, start);
      expect(plan.operations).toEqual(expect.arrayContaining(start.operations.filter((it) => !it.drafted)));
      expect([...findings, ...judged.faults].join('\n')).toBe('');
    }),
    { seed: 4, numRuns: RUNS },
  );
});

test('whichever operations are deleted, drafting what is missing mends the day and moves no other work', async () => {
  await fc.assert(
    fc.property(some, (indexes) => {
      const start = { ...first, operations: first.operations.filter((_, n) => !indexes.includes(n)) };
      const { plan, findings } = drafted(json, { scope: 'missing', steps: 600 }, start);
      expect(plan.operations).toEqual(
        expect.arrayContaining(start.operations.filter(({ kind }) => kind !== 'light-run')),
      );
      expect(findings.join('\n')).toBe('');
    }),
    { seed: 8, numRuns: RUNS },
  );
});

test('with nothing missing, nothing changes', () => {
  expect(writePlan(drafted(json, { scope: 'missing' }, first).plan)).toBe(writePlan(first));
});

test('a redraft starts from the same station and trains as the first draft did', () => {
  const bare = (plan: typeof first) => plan.operations.map((it) => JSON.stringify({ ...it, id: '' })).sort();
  const again = drafted(json, {}, first).plan;
  expect([again.trains, bare(again)]).toEqual([first.trains, bare(first)]);
});

test('a selection is drawn alone, and the rest can follow later', () => {
  const part = drafted(json, { scope: { trains: ['30001', '40002'] } });
  expect(new Set(part.plan.operations.flatMap(({ train }) => train ?? []))).toEqual(new Set(['30001', '40002']));
  expect(part.plan.trains.filter((it) => (it.arrival ?? it.departure)?.line).map(({ id }) => id)).toEqual([
    '30001',
    '40002',
  ]);
  expect(part.said).toEqual([]);
  expect(drafted(json, { scope: 'missing' }, part.plan).judged.faults).toEqual([]);
});

test('redrafting a selection leaves the other trains as they are', () => {
  const others = (plan: typeof first) =>
    plan.operations.filter(({ train, kind }) => train !== '30003' && kind !== 'light-run');
  const { plan, judged } = drafted(json, { scope: { trains: ['30003'] }, seed: 3 }, first);
  expect([others(plan), judged.faults]).toEqual([others(first), []]);
});

test('a line and wagons that a person gave a train stay', () => {
  const start = changeTrain(planOf(json), '40001', (train) => {
    const departure = required(train.departure);
    departure.line = 'C4';
    departure.wagons = [{ kind: 'processed', count: 7, destination: departure.takes?.destinations[0] }];
  });
  const { plan, judged } = drafted(json, {}, start);
  expect(plan.trains.find(({ id }) => id === '40001')).toEqual(start.trains.find(({ id }) => id === '40001'));
  expect(judged.faults).toEqual([]);
});

test('an edit by hand locks what it changes, and nothing else', () => {
  const [edited, other] = first.operations as [(typeof first.operations)[0], (typeof first.operations)[0]];
  const moved = changeOperation(
    changeOperation(first, edited.id, (it) => (it.at += 60)),
    other.id,
    (it) => (it.at += 60),
  );
  const after = lockEdited(
    first,
    changeTrain(moved, '5001', (it) => (required(it.arrival).line = '4')),
    [operationKey(edited)],
  );
  expect([edited, other].map((it) => lockStateOf(after, [operationKey(it)]))).toEqual(['locked', 'unlocked']);
  expect(after.trains.find(({ id }) => id === '5001')).toMatchObject({ departure: { drafted: ['line'] } });
  expect(after.trains.find(({ id }) => id === '5001')?.arrival?.drafted).toBeUndefined();
});

test.each(['valea-teiului', 'podu-morii-triaj'])(
  '%s keeps all that is drawn; unlocked, it is drawn anew with no more dwell',
  (name) => {
    const example = readPlan(readFileSync(join(PROJECT_ROOT, 'fixtures', `${name}.pgl`)), name);
    const kept = draft(example, { steps: 100 });
    expect(kept.plan.operations.slice(0, example.operations.length)).toEqual(example.operations);
    expect([kept.plan.trains, kept.plan.station, findingsOf(kept.plan)]).toEqual([example.trains, example.station, []]);
    expect(kept.notices.filter(({ type }) => type === 'obstacle')).toEqual([]);

    const anew = draft(setLocked(example, keysOf(example), false), { steps: 1500 });
    expect([errorsOf(anew.plan), anew.notices.filter(({ type }) => type === 'obstacle')]).toEqual([[], []]);
    expect(anew.wagonHours).toBeLessThanOrEqual(kept.wagonHours);
  },
);
