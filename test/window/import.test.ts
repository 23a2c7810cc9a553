import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { arrives, freight, operation, stopping } from '../support/plans.ts';
import { hasReference, referencePath } from '../support/reference.ts';
import { csv, FEED, zipOf } from '../support/tables.ts';
import { callXml, timetableXml } from '../support/timetables.ts';
import { useWindow } from '../support/window.ts';

const window = useWindow();

const told = (): Promise<string> => window.user.dialog.locator('.told').innerText();
const tab = (name: RegExp): Promise<void> => window.user.dialog.getByRole('tab', { name }).click();
const numbers = async (): Promise<string[]> => (await window.plan()).trains.map(({ number }) => number).sort();

test('a GTFS folder is previewed, with its buses, a day and a direction chosen by hand', async () => {
  const { user } = window;
  mkdirSync(join(window.folder, 'gtfs'));
  for (const [name, text] of Object.entries(FEED)) window.write(join('gtfs', name), text);
  await user.click(/Importă mersul trenurilor/);
  await window.photograph('import-empty');
  await user.choose(/Alege un dosar/, join(window.folder, 'gtfs'));
  await user.dialog.getByLabel('Numele sau codul stației').fill('mijloc');
  await expect.poll(told).toMatch(/3 adăugate[^]*Autobuzele.*1 în fișiere, o oprire/);
  await user.dialog.getByLabel('Numai trenurile din ziua de').fill('07.01.2031');
  await expect.poll(told).toContain('2 adăugate');
  await tab(/Direcții/);
  await user.select('Direcția pentru Estuar', 'Direcție nouă: Estuar', user.dialog);
  await window.photograph('import-directions');
  await user.click('Creează planul');

  expect(await user.findings()).toBe('Nicio constatare');
  expect((await window.plan()).trains).toMatchObject([
    { number: '101', arrival: { from: 'C' }, departure: { to: 'D' } },
    { number: '202', arrival: { from: 'E' }, departure: { to: 'C' } },
  ]);
});

test('next year’s zipped XML changes nothing until it is confirmed, and is one undo step', async () => {
  const { user } = window;
  await window.open({
    station: { name: 'Anul trecut', code: '200' },
    trains: [stopping('1', '06:00', '06:10'), stopping('2', '08:00', '08:10'), freight('9', arrives('15:00', '2'))],
    operations: [operation('process', '06:01', 5, { line: '1', train: '1' })],
  });
  const before = await window.plan();
  const zip = await zipOf({
    'a.xml': timetableXml(callXml('1', '06:30', '06:40')),
    'b.xml': timetableXml(callXml('3', '12:00', '12:05')),
  });
  const choose = async () => {
    await user.press('Control+I');
    await user.choose(/Alege fișierele/, window.write('mers.zip', zip));
    await expect.poll(told).toContain('1 adăugat, 1 șters, 1 cu alte ore, 1 neschimbat');
  };
  await choose();
  await window.photograph('import-next-year');
  await user.click('Renunță', user.dialog);
  expect(await window.plan()).toEqual(before);

  await choose();
  await user.click('Importă', user.dialog);
  expect(await numbers()).toEqual(['1', '3', '9']);
  expect((await window.plan()).operations).toMatchObject([{ at: '06:31', line: '1' }]);
  await user.press('Control+Z');
  expect(await window.plan()).toEqual(before);
});

test('cells pasted from Excel are added, once a wrong column is named by hand', async () => {
  const { user } = window;
  await window.open({ station: { name: 'Lipire' }, trains: [freight('9', arrives('15:00', '2'))] });
  await user.view('Trenuri');
  await user.paste(
    csv(
      [
        ['Mărfar', 'Dinspre', 'Sosire', 'Est', 'Vest'],
        [30501, 'Arini', '7.05', 20, 12],
      ],
      '\t',
    ),
  );
  await expect.poll(told).toContain('coloana cu numărul trenului');
  await window.photograph('import-columns');
  await user.select('Coloana A', 'Numărul', user.dialog);
  await expect.poll(told).toMatch(/1 adăugat, 1 neschimbat[^]*vagoane pe destinații: Est, Vest/);
  await tab(/De verificat/);
  expect(await user.dialog.getByRole('tabpanel').innerText()).toContain('soldul de la sfârșitul zilei');
  await window.photograph('import-attention');
  await user.click('Importă', user.dialog);
  expect((await window.plan()).trains[1]?.arrival).toMatchObject({
    at: '07:05',
    wagons: [
      { count: 20, destination: 'Est' },
      { count: 12, destination: 'Vest' },
    ],
  });
});

test.each(['XLSX', 'CSV'])('the trains saved as %s import back unchanged', async (format) => {
  const { user, app } = window;
  await user.click(/^Podu Morii Triaj/, app.page.getByRole('main').locator('.stack').first());
  await user.view('Trenuri');
  const path = join(window.folder, `trenuri.${format.toLowerCase()}`);
  await app.saveTo(path, () => user.pick('Tabel Excel', `Salvează trenurile ca ${format}`));
  await user.click('Importă trenuri');
  await user.choose(/Alege fișierele/, path);
  await expect.poll(told).toMatch(/^Trenuri: \d+ neschimbate\.$/);
});

test('the template can be downloaded, and a long reading shows its progress and can be stopped', async () => {
  const { user, app } = window;
  await user.click(/Importă mersul trenurilor/);
  const path = join(window.folder, 'model.xlsx');
  expect(await app.saveTo(path, () => user.click('Descarcă modelul Excel'))).toBe('Model tabel de trenuri.xlsx');
  expect(readFileSync(path, 'latin1')).toContain('xl/workbook.xml');

  const big = window.write('mare.xml', timetableXml(callXml('1', '08:00', '08:02').repeat(20_000)));
  await user.choose(/Alege fișierele/, Array<string>(15).fill(big));
  await expect
    .poll(() => user.dialog.getByRole('progressbar').evaluate((bar: HTMLProgressElement) => bar.value))
    .toBeGreaterThan(0);
  await window.photograph('import-progress');
  await user.click('Oprește citirea');
  expect(await user.dialog.innerText()).toContain('De unde vin trenurile?');
});

test.skipIf(!hasReference)('București Nord comes from the real feed with no finding', async () => {
  const { user } = window;
  await user.click(/Importă mersul trenurilor/);
  await user.choose(/Alege un dosar/, referencePath('timetables', 'gtfs-2026'));
  await user.dialog.getByLabel('Numele sau codul stației').fill('bucuresti nord');
  await expect.poll(told, { timeout: 20_000 }).toContain('473 adăugate');
  await window.photograph('import-bucuresti');
  await user.click('Creează planul');
  expect(await user.findings()).toBe('Nicio constatare');
});
