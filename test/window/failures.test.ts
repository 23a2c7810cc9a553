import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Library } from '../../electron/library/library.ts';
import { plan, planText, stopping } from '../support/plans.ts';
import { useWindow } from '../support/window.ts';

const window = useWindow();
const trains = [stopping('1621', '06:00', '06:10')];
const open = (name: string) => window.open({ station: { name }, trains });
const move = () => window.user.drag(['06:05', '1'], ['06:35', '1']);
const alert = () => window.user.page.getByRole('alert');

async function expectMoveInOfferedFile(): Promise<void> {
  const file = join(window.folder, 'offered.pgl');
  await window.app.saveTo(file, () => window.user.click('Salvează ca fișier .pgl', alert()));
  expect(JSON.parse(readFileSync(file, 'utf8')).trains[0].arrival.at).toBe('06:30');
}

test.runIf(process.platform === 'linux')(
  'a full disk shows, offers a file, and is saved to once it has room',
  async () => {
    const limit = (bytes: string) => execFileSync('prlimit', [`--pid=${window.app.pid}`, `--fsize=${bytes}:`]);
    await open('Disc plin');
    limit('0');
    await move();
    expect(await alert().innerText()).toMatch(/Planul nu este salvat.*discul este plin/s);
    await window.photograph('full disk');
    await expectMoveInOfferedFile();
    limit('unlimited');
    await window.user.saved();
    await window.app.page.reload();
    expect((await window.plan()).trains[0]?.arrival?.at).toBe('06:30');
  },
);

test('a plan that another window has saved is not overwritten, and both are kept', async () => {
  const { user } = window;
  await open('Două ferestre');
  const other = new Library(join(window.folder, 'data'));
  const id = user.page.url().split('/').at(-1) ?? '';
  other.save(id, plan({ trains: [stopping('9999', '12:00', '12:10')] }), other.get(id).serial);
  await move();
  expect(await alert().innerText()).toContain('modificat în altă fereastră');

  // A file that a host opens must not take the plan's place unasked.
  await user.page.evaluate(`location.replace('#/plan/${other.add(plan()).id}')`);
  await user.click('Renunță', user.dialog);
  await expect.poll(() => user.page.url()).toContain(id);
  await user.click('Păstrează drept variantă');
  await user.page.getByRole('heading', { name: 'Două ferestre – variantă' }).waitFor();
  expect((await window.plan()).trains[0]?.arrival?.at).toBe('06:30');
  expect(other.get(id).text).toContain('9999');
  other.close();
});

test('a window that comes to the front reads what another has saved, and stays in its view', async () => {
  const { user } = window;
  await open('Recitit');
  await user.view('Trenuri');
  const other = new Library(join(window.folder, 'data'));
  const id = user.page.url().split('/').at(-1) ?? '';
  const saveThere = (number: string) =>
    other.save(id, plan({ trains: [stopping(number, '06:00', '06:10')] }), other.get(id).serial);
  saveThere('8888');
  await user.page.evaluate(`dispatchEvent(new Event('focus'))`);
  await expect.poll(() => user.page.locator('tbody').innerText()).toContain('8888');

  saveThere('9999');
  await user.view('Planșă');
  await move();
  await user.click('Deschide ce s-a salvat');
  await user.click('Deschide ce s-a salvat', user.dialog);
  await user.saved();
  await expect.poll(async () => (await window.plan()).trains[0]?.number).toBe('9999');
  other.close();
});

test('a host that is closing has a half-typed field saved first', async () => {
  const { user } = window;
  await open('La închidere');
  await user.clickAt(['06:05', '1']);
  await user.panel.getByLabel('Numărul').fill('777');
  expect(await user.page.evaluate('pglFlush()')).toBe(true);
  await window.restart();
  await window.user.click(/^La închidere/);
  expect((await window.plan()).trains[0]?.number).toBe('777');
});

test('a lost back end shows, and the plan can still be edited and saved as a file', async () => {
  await open('Fără legătură');
  await window.app.kill();
  await move();
  expect(await alert().innerText()).toContain('a pierdut legătura');
  await window.photograph('cut off');
  const { user } = window;
  await user.press('F9');
  await user.dialog.getByText('porniți PGL din nou').waitFor();
  await user.click('Renunță', user.dialog);
  // Enter must not be the key that loses the plan.
  await user.page.evaluate(`location.replace('#/')`);
  await user.dialog.locator('button:focus').waitFor();
  await window.photograph('leaving unsaved');
  await user.press('Enter');
  await expectMoveInOfferedFile();
  expect(await user.page.evaluate('pglFlush()')).toBe(false);
  await window.restart();
});

test('a damaged library is restored, and the window says so once', async () => {
  const library = new Library(join(window.folder, 'damaged'));
  library.add(plan(), 'Din copie');
  await library.finish();
  writeFileSync(library.file, 'x'.repeat(9000));
  await window.restart('damaged');
  const { user } = window;
  expect(await user.dialog.innerText()).toMatch(/refăcut-o din copia de siguranță[^]*library-damaged/);
  await window.photograph('recovery');
  await user.click('Închide', user.dialog);
  await user.click(/^Din copie/);
  await user.saved();
  await user.page.reload();
  await user.saved();
  expect(await user.page.getByRole('dialog').count()).toBe(0);
});

test('a folder that cannot be written shows from the start, and nothing is ever shown as saved', async () => {
  window.write('file', '');
  await window.restart(join('file', 'data'));
  expect(await alert().innerText()).toMatch(/nu poate fi scrisă.*se pierde la închiderea PGL/s);
  await window.photograph('read-only start');
  await window.user.choose(/Deschide un fișier/, window.write('plan.pgl', planText({ trains })));
  await move();
  await expectMoveInOfferedFile();
  expect(await window.user.page.locator('[data-save]').getAttribute('data-save')).toBe('failed');
});
