import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makeP12 } from '../support/identities.ts';
import { pageSize, pdfText, validSignatures } from '../support/pdf.ts';
import { arrives, freight, wagons } from '../support/plans.ts';
import { useWindow } from '../support/window.ts';

const window = useWindow();
const main = () => window.app.page.locator('main');
const page = (name: string) => main().locator('nav').getByTitle(name, { exact: true }).click();
const result = (key: string) => main().locator(`[data-result=${key}]`).first();
const fill = async (values: Record<string, string>) => {
  for (const [label, text] of Object.entries(values)) await window.user.fill(label, text, main());
};

async function openExample() {
  await window.user.click(/^Podu Morii Triaj.*trenuri$/);
  await window.user.saved();
  await window.user.view('Capacitate');
}

test('a counted input is overridden visibly, and given back', async () => {
  await window.open({ trains: [freight('1', arrives('10:00', '1', { via: ['S1'] }))] });
  await window.user.view('Capacitate');
  await page('Diagonala S1');
  await result('Td').click();
  expect(await result('Td').innerText()).toMatch(/Formula 14, art\. 2\(3\)[^]*= 1 · 5 \+ [^]* = 5 min/);
  await fill({ 'Trenuri care intră': '240', 'Mișcări de manevră': '10' });
  expect(await main().innerText()).toMatch(
    /Date lipsă: Timpul mediu al unei mișcări de manevră[^]*modificat; din plan: 1\b/,
  );
  await fill({ 'Timpul mediu al unei mișcări de manevră': 'șase' });
  await window.photograph('capacity-override');
  expect(await main().getByRole('alert').innerText()).toContain('șase');
  await fill({ 'Timpul mediu al unei mișcări de manevră': '9,6' });
  expect(await main().locator('tbody').innerText()).toMatch(/0,90\s+266\s+213\s+240[^]*în rezerva tehnică/);
  await window.user.click(/Revino.*Trenuri care intră/);
  expect(await result('Td').innerText()).toContain('101 min');
  await window.user.press('Control+Z');
  expect(await result('Td').innerText()).toContain('1296 min');
});

test('a direction’s geometry sizes a train’s triangle', async () => {
  await window.open({
    lines: { 1: { usefulLength: 800, use: 'directă' } },
    trains: [freight('1', arrives('10:00', '1', wagons(40)))],
  });
  await window.user.view('Capacitate');
  await page('Direcția Apuseni');
  await window.photograph('capacity-empty-times');
  await fill({
    'De la semnalul prevestitor la cel de intrare': '1602',
    'De la semnalul de intrare la primul macaz': '300',
    'Lungimea diagonalei': '200',
    'Lungimea de frânare': '700',
    'Pregătirea parcursului de intrare': '1',
    'Viteza stabilită în livret (marfă)': '50',
  });
  await window.user.view('Planșă');
  await window.user.clickAt(['09:59', '1']);
  for (const name of ['Durată, tonaj, macazuri', 'Cum se calculează timpul'])
    await window.user.panel.getByText(name).first().click();
  await result('ti').click();
  await result('ti').scrollIntoViewIfNeeded();
  expect(await result('ti').innerText()).toMatch(/2802 − 700[^]*= 5,2 min/);
});

test('a section gets intervals, and names the limiting one', async () => {
  await window.open({ trains: [freight('1', arrives('10:00', '1'))] });
  await window.user.view('Capacitate');
  await page('Secția spre Apuseni');
  const times = (out: string, back: string) =>
    fill({ 'Timpul de mers (sensul de plecare)': out, 'Timpul de mers (sensul de sosire)': back });
  await times('12', '10');
  await fill({ 'Intervalul de încrucișare în prima stație': '3', 'Intervalul de încrucișare în a doua stație': '5' });
  await window.user.click('Adaugă un interval');
  await times('20', '20');
  await fill({ 'Numele intervalului': '<Deal> – Vale' });
  expect(await main().innerText()).toMatch(/0,03\s+30\s+24\s+1\s+perechi[^]*limitativ este „<Deal> – Vale”/);
  await window.photograph('capacity-section');
  await window.user.click(/<Deal> – Vale/);
  expect(await main().locator('tbody').innerText()).toMatch(/48\s+38/);
});

test('the hump’s time becomes the norm, and an hour leads to the sheet', async () => {
  await openExample();
  await window.photograph('capacity-summary');
  for (const name of [
    'Direcția Arinișu',
    'Grupa A, de primire',
    'Capacitatea de parcare',
    'Secția spre Arinișu',
    'Cocoașa H',
  ]) {
    await page(name);
    await window.photograph(`capacity ${name}`);
  }
  await window.user.click(/ca normă de descompunere/);
  await main()
    .getByText(/Norma de descompunere urmează/)
    .scrollIntoViewIfNeeded();
  await window.photograph('capacity-norm');
  expect((await window.plan()).station).not.toHaveProperty('norms.breakup');
  await page('Recapitulație');
  const hour = main().getByRole('button', { name: /Linia de tragere T2, ora 18/ });
  await hour.scrollIntoViewIfNeeded();
  await window.photograph('capacity-hours');
  await hour.click();
  await window.user.frame();
  const [{ x, y }, sheet] = [await window.user.pixelOf(['18:30', 'T2']), await window.user.sheet.boundingBox()];
  expect(Math.abs(x - (sheet?.x ?? 0) - (sheet?.width ?? 0) / 2)).toBeLessThan(20);
  expect(y > (sheet?.y ?? 0) && y < (sheet?.y ?? 0) + (sheet?.height ?? 0)).toBe(true);
});

test('the report is saved and signed apart from the plan, and opens as a report on another computer', async () => {
  const [report, signed] = [join(window.folder, 'report.pdf'), join(window.folder, 'signed.pdf')];
  await openExample();
  expect(await window.app.saveTo(report, () => window.user.click('Raport PDF'))).toMatch(
    /^Podu Morii Triaj.* – capacitate – rev\. 1\.pdf$/,
  );
  await window.user.click('Semnează raportul…');
  await window.user.click('Semnează la „Întocmit”');
  await window.user.choose(/Alege certificatul/, makeP12(window.folder, { name: 'Semnatar de probă', password: '' }));
  await window.app.saveTo(signed, () => window.user.click('Semnează', window.user.dialog));
  await window.user.dialog.waitFor({ state: 'detached' });
  expect([pageSize(signed), validSignatures(signed), pdfText(signed)]).toEqual([
    [595, 842],
    1,
    expect.stringContaining('Recapitulație'),
  ]);
  await window.photograph('capacity-signed');
  await main().getByLabel('Documentul').selectOption('plan');
  await main().getByRole('button', { name: 'Semnează la „Întocmit”' }).waitFor();

  await window.restart('region');
  await window.user.choose(/Deschide un fișier/, signed);
  await window.app.page.locator('header').getByRole('button', { name: 'Capacitate' }).waitFor();
  expect(await main().innerText()).toMatch(/Intact[^]*Semnatar de probă/);
});
