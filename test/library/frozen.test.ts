// What a released version has stored must always open. These files are never made again.
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inspectPdf } from '../../electron/documents/inspect.ts';
import { Library } from '../../electron/library/library.ts';
import { analyse } from '../../shared/analysis.ts';
import { readPlan } from '../../shared/plan/read.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { buildSheet } from '../../shared/sheet/index.ts';
import { PROJECT_ROOT } from '../support/reference.ts';
import { tempFolder } from '../support/temp.ts';

const frozen = (name: string) => join(PROJECT_ROOT, 'fixtures', 'frozen', 'v1', name);
const { station, trains, operations, notes } = JSON.parse(readFileSync(frozen('plan.pgl'), 'utf8'));

function expectWhole(text: string | Uint8Array): void {
  const plan = readPlan(text, 'frozen.pgl');
  expect(JSON.parse(writePlan(plan))).toMatchObject({ station, trains, operations, notes });
  expect(buildSheet(analyse(plan)).layout.rows.length).toBeGreaterThan(station.lines.length);
}

async function expectSigned(pdf: Uint8Array, library?: Library): Promise<void> {
  const { intact, signatures, plan } = await inspectPdf(pdf, 'signed.pdf', library?.trusted.list());
  expect([intact, signatures.map(({ role, valid, trusted }) => `${role} ${valid} ${trusted}`)]).toEqual([
    true,
    [`drafted true ${Boolean(library)}`, 'chief true false', 'checked true false', 'approved true false'],
  ]);
  expectWhole(plan ? writePlan(plan) : '');
}

test('the plan of version 1 opens whole', () => expectWhole(readFileSync(frozen('plan.pgl'))));

test('so does its PDF, with four valid signatures', () => expectSigned(readFileSync(frozen('signed.pdf'))));

test('and its library, with revision, PDF, bin, trusted certificate and language', async () => {
  const folder = tempFolder();
  copyFileSync(frozen('library.sqlite'), join(folder, 'library.sqlite'));
  const library = new Library(folder);
  expect([library.state(), library.language]).toEqual([{ failure: null, recovery: null }, 'en']);
  const plans = library.list().map(({ id, name, deletedAt }) => ({ id, name, isInBin: deletedAt !== null }));
  expect(plans).toMatchObject([
    { name: 'În coș', isInBin: true },
    { name: 'Valea Teiului', isInBin: false },
  ]);
  const [document] = library.documents.list();
  expect(document?.planId).toBe(plans[1]?.id);
  for (const text of [library.get(document?.planId ?? '').text, library.revisions.textOf(document?.revisionId ?? '')])
    expectWhole(text);
  await expectSigned(library.documents.contentOf(document?.id ?? ''), library);
  library.close();
});
