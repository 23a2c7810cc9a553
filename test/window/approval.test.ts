import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { exportPdf } from '../../electron/pdf/export.ts';
import { makeP12 } from '../support/identities.ts';
import { output, pdfsig, pdfText, qpdfCheck, validSignatures } from '../support/pdf.ts';
import { plan, planText, stopping, transit } from '../support/plans.ts';
import { appendPageEdit, swapAttachment } from '../support/tampering.ts';
import { hasTokens, makeToken } from '../support/tokens.ts';
import { useWindow } from '../support/window.ts';

const window = useWindow();
const file = (name: string) => join(window.folder, name);
const signatures = () => window.app.page.getByRole('region', { name: /^Semnături/ }).innerText();

async function useFile(p12: string, password: string): Promise<void> {
  await window.user.choose(/Alege certificatul/, p12);
  await window.user.dialog.getByLabel('Parola').fill(password);
}

async function signInto(name: string): Promise<string> {
  const proposed = await window.app.saveTo(file(name), () => window.user.click('Semnează', window.user.dialog));
  await window.user.dialog.waitFor({ state: 'detached' });
  return proposed;
}

test('four people sign one PDF on two computers, and a later edit is a new revision', async () => {
  const issuer = 'Autoritatea de probă';
  const keyOf = (name: string) => makeP12(window.folder, { name, password: 'secret', key: 'p256', issuer });
  await window.open({ station: { name: 'Lunca' }, trains: [transit('20401', '06:00', '06:30', 40)] });
  await window.user.view('Aprobare');

  await window.user.click('Semnează la „Întocmit”');
  await window.user.click(/creează unul autosemnat/);
  await window.user.dialog.locator('input:focus').waitFor();
  await window.user.typeAcross('Primul Semnatar', 'parola', 'parola');
  await window.photograph('identity');
  await window.app.saveTo(file('own.p12'), () => window.user.click('Creează și salvează'));
  await window.photograph('identity made');
  await window.app.saveTo(file('again.p12'), () => window.user.click('Salvează din nou fișierul identității'));
  expect(readFileSync(file('again.p12'))).toEqual(readFileSync(file('own.p12')));
  await signInto('1.pdf');

  await window.user.click('Semnează la „Șeful stației”');
  await useFile(keyOf('Al Doilea Semnatar'), 'greșită');
  await window.user.press('Enter');
  expect(await window.user.dialog.getByRole('alert').innerText()).toMatch(/parola (este )?greșită/i);
  await window.user.dialog.getByLabel('Parola').fill('secret');
  expect(await signInto('2.pdf')).toBe('Lunca – rev. 1 – 2 semnături.pdf');
  await window.photograph('two signatures');

  const token = hasTokens ? makeToken(window.folder, { name: 'Al Treilea Semnatar', issuer }) : undefined;
  await window.restart('region', token?.env);
  await window.user.choose(/Deschide un fișier/, file('2.pdf'));
  await expect
    .poll(signatures)
    .toMatch(/Intact[^]*Primul Semnatar[^]*autosemnat, încă neconfirmat[^]*emitent necunoscut/);
  expect(await window.app.page.locator('main').innerText()).toMatch(/fără prelucrare \(ore\)\s+0,50/);
  expect(await window.user.sheet.count()).toBe(0);

  await window.user.click('Semnează la „Aprobat”');
  const last = keyOf('Al Patrulea Semnatar');
  await useFile(last, 'secret');
  expect(await window.user.dialog.getByRole('button', { name: 'Semnează' }).isDisabled()).toBe(true);
  await window.photograph('out of order');
  await window.user.press('Escape');

  await window.user.click('Semnează la „Verificat”');
  if (token) {
    await window.user.dialog.getByText('Token USB').click();
    await window.user.dialog.getByLabel('Certificatul de pe token').waitFor();
    await window.user.dialog.getByLabel('PIN-ul').fill(token.pin);
    await window.photograph('token');
  } else await useFile(keyOf('Al Treilea Semnatar'), 'secret');
  await signInto('3.pdf');
  await window.user.click('Semnează la „Aprobat”');
  await useFile(last, 'secret');
  await signInto('4.pdf');

  await window.user.click('Certificate de încredere…');
  await window.user.choose(/Adaugă din fișier/, join(last, '..', 'ca.pem'));
  await window.user.dialog.getByRole('heading', { name: issuer }).waitFor();
  await window.photograph('trusted');
  await window.user.press('Escape');
  // The other two have issuers of the same name, but with other keys.
  await expect
    .poll(async () => (await signatures()).match(/emitent (de încredere|necunoscut)/g))
    .toEqual(['emitent necunoscut', 'emitent necunoscut', 'emitent de încredere']);
  await window.user.click('Cartușul');
  await window.photograph('four signatures');
  expect(validSignatures(file('4.pdf'))).toBe(4);
  expect(pdfsig(file('4.pdf'))).toMatch(/Primul[^]*Al Doilea[^]*Al Treilea[^]*Al Patrulea[^]*Total document signed/);
  expect(qpdfCheck(file('4.pdf'))).toBe(0);
  expect(pdfText(file('4.pdf'))).toContain('Al Patrulea Semnatar');

  await window.restart();
  await window.user.choose(/Deschide un fișier/, file('4.pdf'));
  await window.user.click('Mergi la plan');
  await window.user.drag(['06:30', '1'], ['07:00', '1']);
  await window.app.page.getByText('modificarea începe revizia 2').waitFor();
  await window.user.view('Aprobare');
  await expect.poll(signatures).toContain('Semnături, revizia 2');
  await window.app.page.getByText('Revizia 1 · PDF · 4 din 4 semnături · plan aprobat').waitFor();
  await window.photograph('new revision');
  await window.user.pickForPlan('Compară');
  await expect.poll(() => window.user.dialog.innerText()).toMatch(/0,50\s+1,00[^]*06:30[^]*07:00/);
  expect(await window.user.dialog.locator('option:checked').first().innerText()).toBe(
    'Lunca › Revizia 1 · PDF · 4 din 4 semnături · plan aprobat',
  );
  await window.user.press('Escape');
  await window.user.dialog.waitFor({ state: 'detached' });
  await window.user.press('Control+Z');
  await expect.poll(signatures).toMatch(/revizia 1[^]*Intact[^]*Al Patrulea/);

  await window.app.saveTo(file('again.pdf'), () => window.user.click('Salvează PDF-ul semnat'));
  expect(readFileSync(file('again.pdf')).equals(readFileSync(file('4.pdf')))).toBe(true);
  await window.photograph('approved');
  await window.user.click('Exportă PDF');
  expect(await window.user.dialog.innerText()).toContain('nu are semnături');
  await window.user.press('Escape');
});

test('a PDF that was changed says so, cannot be signed, and still gives an editable copy', async () => {
  const { user, app } = window;
  await user.choose(
    /Deschide un fișier/,
    window.write('edited.pdf', await appendPageEdit(readFileSync(file('2.pdf')))),
  );
  await expect.poll(signatures).toContain('Modificat după semnare');
  expect(await app.page.getByRole('button', { name: 'Semnează la „Verificat”' }).isDisabled()).toBe(true);
  await window.photograph('changed');
  await user.click('Creează o copie editabilă');
  await user.click('Creează o copie editabilă', user.dialog);
  await user.saved();
  expect(await app.page.title()).toContain('Lunca – din PDF modificat');
  expect((await window.plan()).trains).toMatchObject([{ number: '20401' }]);
});

test('a PDF with another plan attached is warned of', async () => {
  const other = planText({ trains: [stopping('1621', '06:00', '06:02')] });
  const swapped = await swapAttachment(await exportPdf(plan()), other);
  await window.user.choose(/Deschide un fișier/, window.write('swapped.pdf', swapped));
  await expect.poll(signatures).toContain('Planul atașat nu este cel din care au fost desenate paginile');
  await window.user.click('Biblioteca de planuri');
  await window.app.page
    .getByRole('button', { name: /Revizia 1 · PDF · modificat/ })
    .first()
    .waitFor();
});

test('the user’s picture goes on the sheet, which is exported in A3 parts, as SVG and as tables', async () => {
  const { user, app } = window;
  await user.click(/^Valea Teiului/);
  await user.view('Stație');
  await user.choose(/Alege imaginea/, window.write('nimic.png', 'not a picture'));
  expect(await user.dialog.innerText()).toContain('nimic.png');
  await user.press('Escape');
  await user.choose(/Alege imaginea/, window.write('schema.png', await app.page.screenshot()));
  await app.page.getByRole('img', { name: 'Schema stației' }).waitFor();
  await window.photograph('picture');

  await user.view('Aprobare');
  await app.page.getByLabel('Hârtia').selectOption('A3');
  expect(await app.saveTo(file('parts.pdf'), () => user.click('Exportă PDF'))).toBe('Valea Teiului – rev. 1 – A3.pdf');
  expect(output('pdfinfo', file('parts.pdf')).toString()).toContain('(A3)');
  expect(output('pdfimages', '-list', file('parts.pdf')).toString()).toMatch(/image +1366 +768/);
  expect(await app.saveTo(file('sheet.svg'), () => user.click('SVG'))).toBe('Valea Teiului – rev. 1.svg');
  expect(await app.saveTo(file('tables.xlsx'), () => user.click('Tabele XLSX'))).toMatch(/\.xlsx$/);
  expect(await app.page.getByRole('region', { name: 'Exporturi' }).innerText()).toMatch(/XLSX[^]*SVG[^]*PDF A3/);
});
