// `npm run pictures`: the pictures in docs/, taken from the built application and from its PDF.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { exportPdf } from '../electron/pdf/export.ts';
import { analyse } from '../shared/analysis.ts';
import { paginate } from '../shared/paper/index.ts';
import { readPlan } from '../shared/plan/read.ts';
import { buildSheet } from '../shared/sheet/index.ts';
import { launch, SMALL_SCREEN } from './support/app.ts';
import { makeP12 } from './support/identities.ts';
import { User } from './support/user.ts';

const root = join(import.meta.dirname, '..');
const images = join(root, 'docs', 'images');
const folder = mkdtempSync(join(tmpdir(), 'pgl-pictures-'));

async function photographWindow(): Promise<void> {
  const { page, saveTo, close } = await launch({ dataFolder: folder });
  const user = new User(page);
  const take = async (name: string): Promise<void> => {
    await page.mouse.move(800, 2);
    await user.frame();
    await page.screenshot({ path: join(images, `${name}.png`), animations: 'disabled' });
  };
  try {
    await page.getByText('Valea Teiului').waitFor();
    await take('start');
    await user.click(/^Podu Morii Triaj/);
    await user.saved();
    await page.setViewportSize({ width: 1600, height: 1000 });
    await user.press('Control+F');
    await page.keyboard.type('41205');
    await user.press('Escape');
    await user.click('Grupa de tranzit și călători');
    await user.scrollTo(['02:40', 'B4']);
    await take('sheet');
    await page.setViewportSize(SMALL_SCREEN);
    await user.view('Stație');
    await user.click(/^Linii/);
    await take('station');
    await user.view('Trenuri');
    await take('trains');
    await user.view('Indicatori');
    await take('indicators');
    await user.view('Capacitate');
    await take('capacity');
    await user.view('Parcursuri');
    await user.click('Lista parcursurilor');
    await page.getByRole('listbox').getByRole('option').nth(1).click();
    await take('routes');
    await user.view('Aprobare');
    for (const [role, name] of [
      ['Întocmit', 'Semnatar Exemplu 1'],
      ['Șeful stației', 'Semnatar Exemplu 2'],
    ] as const) {
      await user.click(`Semnează la „${role}”`);
      await user.choose(/Alege certificatul/, makeP12(folder, { name, password: '' }));
      await saveTo(join(folder, 'signed.pdf'), () => user.click('Semnează', user.dialog));
      await user.dialog.waitFor({ state: 'detached' });
    }
    await user.click('Cartușul');
    await page.getByText('este gata').waitFor({ state: 'detached' });
    await take('approval');
  } finally {
    await close();
  }
}

async function photographLegend(): Promise<void> {
  const pixelsPerMm = 5;
  const plan = readPlan(readFileSync(join(root, 'fixtures', 'valea-teiului.pgl')), 'example.pgl');
  const { legend } = buildSheet(analyse(plan));
  const { dx = 0, dy = 0 } = paginate(analyse(plan))[0]?.patches[0] ?? {};
  const crop = {
    x: legend.left + dx - 1,
    y: legend.top + dy - 1,
    W: legend.right - legend.left + 2,
    H: legend.bottom - legend.top + 2,
  };
  const flags = Object.entries(crop).flatMap(([flag, mm]) => [`-${flag}`, String(Math.round(mm * pixelsPerMm))]);
  const pdf = join(folder, 'sheet.pdf');
  writeFileSync(pdf, await exportPdf(plan));
  const resolution = String(25.4 * pixelsPerMm);
  execFileSync('pdftoppm', ['-png', '-singlefile', '-r', resolution, ...flags, pdf, join(images, 'legend')]);
}

await photographWindow();
await photographLegend();
rmSync(folder, { recursive: true, force: true });
