import { describe, expect, test } from 'vitest';
import { readPlan } from '../../shared/plan/read.ts';
import {
  arrives,
  operation,
  passenger,
  planJson,
  type PlanParts,
  planText,
  shunt,
  sortingDay,
  stopping,
  wagons,
} from '../support/plans.ts';
import { refusal } from '../support/refusal.ts';

const refused = (content: string | Uint8Array): Promise<string> => refusal(() => readPlan(content, 'gara.pgl'));
const GOOD = planText(sortingDay());

function placeOf(text: string, needle: string): string {
  const rows = text.split('\n');
  const row = rows.findIndex((line) => line.includes(needle));
  return `line ${row + 1}, column ${(rows[row]?.indexOf(needle) ?? 0) + 1}`;
}

describe('a file that is no plan', () => {
  test.each(['', ' \r\n', '\uFEFF'])('%j is empty', async (text) => {
    expect(await refused(Buffer.from(text))).toBe('gara.pgl: the file is empty.');
  });

  test.each(['null', '7', '[]', '{}', '{"format": "gpx"}', '<?xml version="1.0"?>', '%PDF-1.7', 'PK\x03\x04\0\0'])(
    '%j is something else',
    async (text) => expect(await refused(Buffer.from(text))).toContain('gara.pgl: not a PGL plan'),
  );

  test('a newer version is named as such, whatever else has changed in it', async () => {
    expect(await refused('{"format": "pgl", "version": 2, "yards": []}')).toMatch(/version 2.*version 1.*Update/);
  });
});

describe('broken JSON', () => {
  test('a file cut at any byte is called cut off, at its last line', async () => {
    const extra = { notes: [true, false, null, -1.5e-7, 'a"b\\\u0001'] };
    const bytes = Buffer.from(
      JSON.stringify({ ...extra, ...planJson({ trains: [stopping('a', '10:00', '10:02')] }) }, null, 1),
    );
    for (let length = 1; length < bytes.length; length++) {
      const part = bytes.subarray(0, length);
      const lastLine = part.toString().trimEnd().split('\n').length;
      expect(await refused(part), part.toString().slice(-20)).toContain(`cut off at line ${lastLine},`);
    }
  });

  test.each([
    ['a missing comma', GOOD.replace('"relay",', '"relay"'), '"norms"'],
    ['a decimal comma', GOOD.replace('"entry": 5', '"entry": 5,75'), '75'],
    ['a word without quotes', GOOD.replace('"relay"', 'relay'), 'relay'],
    ['a word processor’s quotes', GOOD.replace('"relay"', '„relay”'), '„relay'],
    ['a comment inside', GOOD.replace('"norms"', '// minute\n"norms"'), '// minute'],
    ['a comment before the plan', `// ciornă\n${GOOD}`, '// ciornă'],
    ['text after the end', `${GOOD}\nsfârșit`, 'sfârșit'],
  ])('%s is a syntax error at its place', async (_name, text, needle) => {
    expect(await refused(text)).toContain(`syntax error at ${placeOf(text, needle)}`);
  });

  test.each([
    ['a comma before the last brace', GOOD.replace(/\n}$/, ',\n}')],
    ['a brace too many', `${GOOD}}`],
  ])('%s is a syntax error, not a cut', async (_name, text) => {
    expect(await refused(text)).toContain(`syntax error at line ${text.split('\n').length},`);
  });
});

const train = (more: object): PlanParts => ({ trains: [passenger('a', arrives('10:00', '1', { ...more }))] });
const work = (more: object): PlanParts => ({ operations: [operation('process', '10:00', 5, { line: '1', ...more })] });

describe('a wrong value is named with its path, its place and the cause', () => {
  test.each<[string, PlanParts, string, string]>([
    ['trains[0].arrival.at', train({ at: '25:61' }), '"25:61"', 'is not a time'],
    ['trains[0].arrival.at', train({ at: 630 }), '630', 'expected a text'],
    ['trains[0].arrival.wagons[0].count', train(wagons(2.5)), '2.5', 'whole number'],
    ['trains[0].arrival.wagons[0].count', train(wagons(-3)), '-3', 'below the limit of 0'],
    ['trains[0].arrival.wagons[0].kind', train(wagons(3, 'empty')), '"empty"', 'transit, processed, local'],
    ['trains[0].arrival.via', train({ via: 'S9' }), '"S9"', 'expected a list'],
    ['operations[0].minutes', work({ minutes: 'zece' }), '"zece"', 'expected a number'],
    ['operations[0].minutes', work({ minutes: null }), 'null', 'expected a number'],
    ['operations[0].minutes', work({ minutes: 1441 }), '1441', 'above the limit of 1440'],
    ['operations[0].id', work({ id: '' }), '""', 'cannot be empty'],
    ['station.interlocking', { station: { interlocking: 'CED' } }, '"CED"', 'electronic, relay'],
    ['station.lines[0].openingStock.local', { lines: { 1: { openingStock: { local: -7 } } } }, '-7', 'below'],
    [
      'station.lines[0].openingStock[0].count',
      { lines: { 1: { openingStock: [{ kind: 'local', count: -7 }] } } },
      '-7',
      'below',
    ],

    ['trains[0].arrival.line', train({ line: 'X9' }), '"X9"', 'no line “X9”'],
    ['trains[0].arrival.from', train({ from: 'X9' }), '"X9"', 'no direction “X9”'],
    ['trains[0].arrival.hostile[1]', train({ hostile: ['S1', 'X9'] }), '"X9"', 'no switch “X9”'],
    ['operations[0].locomotive', work({ locomotive: 'X9' }), '"X9"', 'no locomotive “X9”'],
    ['operations[0].crew', work({ crew: 'X9' }), '"X9"', 'no crew “X9”'],
    ['operations[0].train', work({ train: 'X9' }), '"X9"', 'no train “X9”'],
    ['operations[0].moves[0].to', work({ moves: shunt('10:00', 5, '1', 'X9', 1).moves }), '"X9"', 'no line “X9”'],
    ['station.lines[0].compartment', { lines: { 1: { compartment: 'X9' } } }, '"X9"', 'no compartment “X9”'],
  ])('%s (%#)', async (path, parts, value, cause) => {
    const text = planText(parts);
    const [summary, ...details] = (await refused(text)).split('\n');
    expect(summary).toContain('gara.pgl');
    expect(details).toEqual([expect.stringContaining(`${path} (${placeOf(text, value)}): `)]);
    expect(details[0]).toContain(cause);
  });
});

test.each<[string, PlanParts, RegExp]>([
  ['a missing field', work({ at: undefined }), /operations\[0]\.at \(line \d+.*missing/],
  ['work with no place', work({ line: undefined }), /operations\[0]\.line .*missing/],
  ['a shunt with no destination', work({ kind: 'shunt', from: '1' }), /operations\[0]\.to .*missing/],
  ['a train with no times', { trains: [passenger('a')] }, /trains\[0] .*neither an arrival nor a departure/],
  ['an id used twice', { lines: { 2: { id: '1' } } }, /station\.lines\[1]\.id .*“1” is used twice/],
  [
    'a stock of an unknown kind',
    { lines: { 1: { openingStock: { goale: 3 } } } },
    /openingStock\.goale .*transit, processed, local/,
  ],
])('%s is refused', async (_name, parts, expected) => {
  expect(await refused(planText(parts))).toMatch(expected);
});

test('of many faults the first are listed and the rest counted', async () => {
  const trains = Array.from({ length: 25 }, (_, n) => passenger(`t${n}`, arrives('10:00', 'X9')));
  const lines = (await refused(planText({ trains }))).split('\n');
  expect(lines.at(-1)).toContain(`${25 - (lines.length - 2)} more`);
  expect(lines.length).toBeLessThan(15);
});

test('ids that are also names of JavaScript’s own properties are ordinary ids', async () => {
  const lines = { 1: { id: '__proto__' } };
  const trains = [stopping('toString', '10:00', '10:02', '__proto__')];
  expect(readPlan(planText({ lines, trains }), 'gara.pgl').trains[0]?.arrival?.line).toBe('__proto__');
  expect(await refused(planText(train({ line: 'constructor' })))).toContain('no line “constructor”');
});
