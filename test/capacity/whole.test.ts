import * as fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { analyse } from '../../shared/analysis.ts';
import { namesIn, parse } from '../../shared/capacity/expression.ts';
import { type FormulaKey, FORMULAS, numberOf } from '../../shared/capacity/formulas.ts';
import { capacityOfPlan } from '../../shared/capacity/index.ts';
import { capacityJson } from '../../shared/capacity/json.ts';
import { isKey } from '../../shared/capacity/quantities.ts';
import { comparePlans } from '../../shared/describe/compare.ts';
import { addInterval, removeInterval, setChoice, setValue } from '../../shared/edits/capacity.ts';
import { renameEntry } from '../../shared/edits/station.ts';
import { shapesOf } from '../../shared/paper/page.ts';
import { reportPages } from '../../shared/paper/report/index.ts';
import { readPlan } from '../../shared/plan/read.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { intersects } from '../../shared/sheet/shapes.ts';
import { buildTimeline } from '../../shared/timeline/index.ts';
import { example, EXAMPLES, plan, planText } from '../support/plans.ts';
import { PROJECT_ROOT } from '../support/reference.ts';
import { west } from './support.ts';

const of = (it: Plan) => capacityOfPlan(buildTimeline(it));
const KEYS = Object.keys(FORMULAS) as FormulaKey[];

test('formulas 1 to 98 are all there, and name only known quantities', () => {
  expect(new Set(KEYS.flatMap((key) => numberOf(key) ?? []).concat(55, 56))).toEqual(
    new Set(Array.from({ length: 98 }, (_, n) => n + 1)),
  );
  expect(
    Object.values(FORMULAS).flatMap(({ result, text }) =>
      [result, ...namesIn(parse(text))].filter((name) => !isKey(name)),
    ),
  ).toEqual([]);
});

test('the manual places every formula, and marks those that are rebuilt', () => {
  const rows = readFileSync(join(PROJECT_ROOT, 'docs', 'formulas.md'), 'utf8').match(/^\| [\d†,– ]+ \|/gm) ?? [];
  const entries = rows.flatMap((row) => [...row.matchAll(/(\d+)(?:–(\d+))?(†?)/g)]);
  const numbers = entries.flatMap(([, from, to = from]) =>
    Array.from({ length: Number(to) - Number(from) + 1 }, (_, n) => Number(from) + n),
  );
  expect(numbers.sort((a, b) => a - b)).toEqual(Array.from({ length: 98 }, (_, n) => n + 1));
  expect(new Set(entries.filter((it) => it[3]).map((it) => Number(it[1])))).toEqual(
    new Set(KEYS.filter((key) => FORMULAS[key].isRebuilt).map(numberOf)),
  );
});

test('whatever is typed or chosen, the file reads back and nothing is NaN, infinite or negative', async () => {
  const edits = fc.array(
    fc.tuple(fc.nat(), fc.constantFrom(undefined, 0, 0, 1, 3, 50, 1440, 'choice' as const, 'choice' as const)),
    { minLength: 20, maxLength: 40 },
  );
  const holds = fc.property(fc.constantFrom(plan(), example('valea-teiului')), edits, (start, list) => {
    const edited = list.reduce((it, [pick, value]) => {
      const blocks = of(it).elements.flatMap((element) => element.blocks.slice(0, element.kind === 'times' ? 2 : 99));
      const [inputs, choices] = [
        blocks.flatMap((block) => block.inputs),
        blocks.flatMap((block) => block.choices.slice(0, 3)),
      ];
      const [input, choice] = [inputs[pick % inputs.length], choices[pick % choices.length]];
      if (value !== 'choice') return input ? setValue(it, input.place, input.key, value) : it;
      return choice
        ? setChoice(it, choice.place, choice.key, choice.options[(pick >> 8) % choice.options.length] ?? choice.value)
        : it;
    }, start);
    const read = readPlan(writePlan(edited), 'plan.pgl');
    const json = JSON.stringify(capacityJson(of(read), 'ro'), (_, value) =>
      typeof value === 'number' && !(value >= 0 && value < Infinity) ? 'NaN' : value,
    );
    expect(json).not.toMatch(/NaN|Infinity|∞|undefined/);
    expect(analyse(read).timeline.passages.every(({ length }) => length >= 0 && length <= 86_400)).toBe(true);
  });
  await fc.assert(holds, { seed: 115, numRuns: Number(process.env.PGL_TEST_RUNS ?? 25) });
});

test('a stated value follows a rename, shows in a comparison, and leaves no trace when cleared', () => {
  const [start, place] = [plan(), { list: 'switches', id: 'S1' } as const];
  const typed = setValue(start, place, 'Ni', 12);
  expect(comparePlans(start, typed, 'en')).toMatchObject([
    { name: 'S1', fields: [{ name: 'Capacity · Trains entering', after: '12' }] },
  ]);
  expect(of(renameEntry(typed, 'switches', 'S1', 'D')).elements.find(({ id }) => id === 'D')?.ratings[0]?.demand).toBe(
    12,
  );
  expect(writePlan(setValue(typed, place, 'Ni', undefined))).toBe(writePlan(start));
});

test('a new interval keeps all but the running times of the one before', () => {
  const place = { list: 'directions', id: 'W' } as const;
  const added = addInterval(
    plan({ station: west({ capacity: { intervals: [{ name: 'A', values: { t_1: 9, a1: 3 } }] } }) }),
    place,
  );
  expect(removeInterval(added, { ...place, interval: 0 }).station.directions[0]?.capacity).toEqual({
    intervals: [{ values: { a1: 3 } }],
  });
});

test('a bad value in a file is refused with its place', () => {
  const read = (capacity: object) => () => readPlan(planText({ station: west({ capacity }) }), 'plan.pgl');
  expect(read({ values: { ls: -5 } })).toThrow(/station\.directions\[0]\.capacity\.values\.ls/);
  expect(read({ section: 'triple' })).toThrow(/capacity\.section.*double-block/);
});

test.each(EXAMPLES)('in the report of %s no text overlaps another, is cut or leaves the page', (id) => {
  const start = example(id);
  const long = 'Grupa de primire și expediere a trenurilor de marfă dinspre răsărit';
  const station = {
    ...start.station,
    name: long,
    compartments: start.station.compartments.map((it) => ({ ...it, name: long })),
  };
  for (const { patches } of reportPages(analyse({ ...start, station }))) {
    const texts = patches
      .flatMap(shapesOf)
      .flatMap((shape) => (shape.type === 'text' && shape.text ? { ...shape, left: shape.left + 0.01 } : []));
    expect(
      texts.filter(({ text, left, right, bottom }) => text.endsWith('…') || left < 20 || right > 200 || bottom > 292),
    ).toEqual([]);
    expect(
      texts.flatMap((a, n) =>
        texts
          .slice(0, n)
          .filter((b) => intersects(a, b))
          .map((b) => [a.text, b.text]),
      ),
    ).toEqual([]);
  }
});
