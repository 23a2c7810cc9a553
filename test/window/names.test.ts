// One plan in which every text of the user's is markup, a formula, a path and SQL at once.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BlobReader, TextWriter, ZipReader } from '@zip.js/zip.js';
import Papa from 'papaparse';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { renameEntry } from '../../shared/edits/station.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { pgl } from '../support/cli.ts';
import { pdfText, qpdfCheck } from '../support/pdf.ts';
import { example } from '../support/plans.ts';
import { useWindow } from '../support/window.ts';

const window = useWindow();
const TEXT = `=1+1<i id="x">'../{n}&amp;);--`;

function planFile(): string {
  let plan = example('valea-teiului');
  for (const list of ['lines', 'locomotives', 'crews', 'switches', 'directions', 'compartments'] as const)
    plan = renameEntry(plan, list, plan.station[list][0]?.id ?? '', TEXT);
  const texts = ['name', 'number', 'use', 'category', 'region', 'code', 'period', 'destination', 'then'];
  const json = JSON.parse(writePlan(plan), (key, value) => {
    if (key === 'destinations') return value.map((it: string) => TEXT + it);
    return texts.includes(key) && !plan.station.lines.some(({ id }) => key === 'destination' && id === value)
      ? TEXT + value
      : value;
  });
  return window.write('names.pgl', JSON.stringify({ ...json, notes: [{ id: 'n', at: '06:00', text: TEXT }] }));
}

test('names stay text in every view, in the library and in a file’s name', async () => {
  const { user, app } = window;
  const { page } = user;
  await window.openFile(planFile());
  const check = async (place: string) => {
    await user.frame();
    expect(await page.locator('#x').count(), place).toBe(0);
    expect(await page.locator('body').textContent(), place).toContain(TEXT);
  };
  await user.press('F8');
  for (const view of await page.locator('header nav button').all()) {
    await view.click();
    await check(await view.innerText());
    for (const part of await page.locator('main nav button').all()) {
      await part.click();
      await check(await part.innerText());
    }
  }
  const name = await app.saveTo(join(window.folder, 'saved.pgl'), () => user.pickForPlan('Salvează ca fișier'));
  expect(name).toMatch(/^[^\\/<>"]+\.pgl$/);
  await user.click('Biblioteca de planuri');
  await page.getByText(TEXT).first().waitFor();
  await check('library');
});

test('and in every export', async () => {
  const source = planFile();
  const exported = (format: string) => {
    const file = join(window.folder, `names.${format}`);
    expect(pgl(['export', source, '-o', file]).status).toBe(0);
    return file;
  };
  const read = (xml: string) => {
    const [parser, found] = [new SaxesParser(), { tags: new Set<string>(), text: '' }];
    parser.on('opentag', ({ name }) => found.tags.add(name));
    parser.on('text', (text) => (found.text += text));
    parser.write(xml).close();
    return found;
  };

  const svg = read(readFileSync(exported('svg'), 'utf8'));
  expect([svg.tags.has('i'), svg.text.includes(TEXT)]).toEqual([false, true]);
  const pdf = exported('pdf');
  expect([qpdfCheck(pdf), pdfText(pdf).includes(TEXT)]).toEqual([0, true]);

  const entries = await new ZipReader(new BlobReader(new Blob([readFileSync(exported('xlsx'))]))).getEntries();
  const parts = await Promise.all(
    entries.flatMap((it) => (it.directory || !it.filename.endsWith('.xml') ? [] : it.getData(new TextWriter()))),
  );
  expect(parts.filter((xml) => read(xml).tags.has('f'))).toEqual([]);
  expect(parts.some((xml) => read(xml).text.includes(TEXT))).toBe(true);

  const cells = Papa.parse<string[]>(readFileSync(exported('csv'), 'utf8')).data.flat();
  expect(cells.filter((cell) => /^[=+@]/.test(cell))).toEqual([]);
  expect(cells.some((cell) => cell.includes(TEXT))).toBe(true);
});
