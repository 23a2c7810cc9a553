import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { pgl } from '../support/cli.ts';
import { hasReference, referencePath } from '../support/reference.ts';

describe.skipIf(!hasReference)('the worked cases', () => {
  test('pgl check gives the expected figures of Lunca Mică, unrounded', () => {
    const { status, stdout } = pgl(['check', referencePath('cases', 'lunca-mica.pgl'), '--json']);
    const expected = JSON.parse(readFileSync(referencePath('cases', 'lunca-mica.expected.json'), 'utf8'));
    expect(JSON.parse(stdout)).toEqual({ ...expected, findings: [] });
    expect(status).toBe(0);
  });

  test('the regulation’s example of a diagonal has no errors', () => {
    expect(pgl(['check', referencePath('cases', 'diagonala.pgl')]).status).toBe(0);
  });

  test('a yard not yet drafted is read, and its trains are reported as having no line', () => {
    const { status, stdout } = pgl(['check', referencePath('cases', 'campia-triaj-undrafted.pgl'), '--json']);
    const codes = JSON.parse(stdout).findings.map(({ code }: { code: string }) => code);
    expect(new Set(codes)).toEqual(new Set(['unplaced-train']));
    expect(status).toBe(1);
  });
});
