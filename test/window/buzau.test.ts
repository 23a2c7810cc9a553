// A new user's whole job, by the guide: the real timetable, invented freight trains and invented signers.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makeP12 } from '../support/identities.ts';
import { pdfText, validSignatures } from '../support/pdf.ts';
import { hasReference, referencePath } from '../support/reference.ts';
import { useWindow } from '../support/window.ts';

const window = useWindow();

const FREIGHT = [
  ['Nr. tren', 'Dinspre', 'Sosire', 'Spre', 'Plecare', 'Vagoane', 'Ia destinațiile'],
  ['40101', 'Ploiești', '23:40', 'Boboc', '0:25', '36', ''],
  ['50201', 'Ploiești', '2:00', '', '', '14 Est; 12 Vest; 4 > M > Est', ''],
  ['50202', 'Boboc', '9:30', '', '', '18 Vest; 10 Est', ''],
  ['60301', '', '', 'Boboc', '12:05', '', 'Est'],
  ['60302', '', '', 'Ploiești', '21:55', '', 'Vest'],
];

async function describeStation(): Promise<void> {
  const { user } = window;
  const main = user.page.locator('main');
  await user.view('Stație');
  await user.goTo(/^Direcții/);
  await main.locator('td', { hasText: 'Monteoru' }).last().click();
  await user.typeAcross('Ploiești');
  const groups = [
    ['T', 'pentru descompunere', 'T'],
    ['B', 'Grupa de tri', 'B1–B3'],
    ['M', 'Magazia', 'M'],
  ] as const;
  await user.addCompartments(groups);
  await user.goTo(/^Linii/);
  for (const [, , lines] of groups) {
    await main.getByLabel('Compartimentul').focus();
    await user.press('ArrowDown');
    await user.addNames(lines);
  }
  await user.cell((await user.column(0)).indexOf('B1'), 4).click();
  await user.page.keyboard.type('Est\nVest\nM\n');
  await user.goTo(/^Echipe/);
  await user.addNames('R1, R2');
  await user.goTo(/^Locomotive/);
  await user.addNames('M1');
}

async function sign(role: string, n: number): Promise<string> {
  const { user, app } = window;
  const file = join(window.folder, `signed-${n}.pdf`);
  await user.click(`Semnează la „${role}”`);
  await user.choose(/Alege certificatul/, makeP12(window.folder, { name: `Semnatar de probă ${n}`, password: '' }));
  await app.saveTo(file, () => user.click('Semnează', user.dialog));
  await user.dialog.waitFor({ state: 'detached' });
  return file;
}

test.skipIf(!hasReference)('from an empty library to a plan for Buzău with four signatures', async () => {
  let { user } = window;
  await user.click(/Importă mersul trenurilor/);
  await user.choose(/Alege un dosar/, referencePath('timetables', 'gtfs-2026'));
  await user.dialog.getByLabel('Numele sau codul stației').fill('buzau');
  await user.press('Enter');
  await user.dialog.getByRole('tab', { name: 'Direcții (4)' }).click();
  await window.photograph('buzau directions');
  await user.click('Creează planul');
  await user.saved();
  await describeStation();

  await user.view('Trenuri');
  await user.paste(FREIGHT.map((row) => row.join('\t')).join('\r\n'));
  expect(await user.dialog.innerText()).toContain('Ia destinațiile: Est');
  await user.dialog.getByRole('tab', { name: /^De verificat/ }).click();
  expect(await user.dialog.innerText()).toContain('2 trenuri de marfă nu au încă lucrul desenat');
  await window.photograph('buzau paste');
  await user.click('Importă', user.dialog);
  await user.press('F9');
  await user.dialog.getByText(/pași de căutare/).waitFor();
  expect(await user.dialog.innerText()).toContain('Stația nu are punct de echipare');
  await user.click('Pune pe planșă');
  expect(await user.findings()).toBe('Nicio constatare');
  await user.press('F8');
  expect(await user.panel.innerText()).toMatch(
    /Ce nu este verificat[^]*schemă de linii[^]*fără ca garnitura să fie desenată/,
  );
  await window.photograph('buzau findings');
  const { trains } = await window.plan();
  expect(trains).toHaveLength(155 + 5);

  await user.view('Aprobare');
  await sign('Întocmit', 1);
  const sent = await sign('Șeful stației', 2);
  await user.select('Hârtia', 'Pagini A3', user.page.locator('main'));
  expect(await user.page.locator('main').innerText()).toContain('Semnăturile sunt pe PDF-ul făcut pe altă hârtie');
  await window.restart('region');
  await window.user.choose(/Deschide un fișier/, sent);
  await sign('Verificat', 3);
  const approved = await sign('Aprobat', 4);
  const text = pdfText(approved);
  expect([validSignatures(approved), trains.filter(({ number }) => !text.includes(number))]).toEqual([4, []]);

  await window.restart();
  ({ user } = window);
  await user.choose(/Deschide un fișier/, approved);
  await user.page.getByText('în istoricul planului').waitFor();
  await window.photograph('buzau returned');
  await user.click('Biblioteca de planuri');
  await expect.poll(() => user.page.locator('main').innerText()).toMatch(/Buzău\s+revizia 1: plan aprobat/);
});
