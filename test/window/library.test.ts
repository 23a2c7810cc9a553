import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makeP12 } from '../support/identities.ts';
import { planText, stopping, transit } from '../support/plans.ts';
import { useWindow } from '../support/window.ts';

const window = useWindow();
const open = (name: string) => window.open({ station: { name }, trains: [transit('20401', '06:00', '06:30', 40)] });

async function answer(text: string): Promise<void> {
  await window.user.dialog.getByRole('textbox').fill(text);
  await window.user.press('Enter');
}

test('a plan is renamed, deleted and recovered', async () => {
  const { user, app } = window;
  const name = '<i>Gara</i> "mică"';
  await open('Prima');
  await user.pickForPlan('Redenumește');
  await answer(name);
  await user.click('Biblioteca de planuri');
  await user.pick(`Acțiuni pentru ${name}`, 'Șterge');
  await app.page.getByText('Coș (1)').click();
  expect(await app.page.getByRole('button', { name }).count()).toBe(0);
  await user.click('Recuperează');
  await user.click(/^<i>Gara/);
  expect((await window.plan()).trains).toMatchObject([{ number: '20401' }]);
});

test('a variant is compared with its original', async () => {
  const { user, app } = window;
  await open('A doua');
  await user.pickForPlan('Duplică drept variantă');
  await answer('Cu staționare lungă');
  await app.page.getByRole('heading', { name: 'Cu staționare lungă' }).waitFor();
  await user.drag(['06:30', '1'], ['07:00', '1']);
  await user.pickForPlan('Compară');
  await expect.poll(() => user.dialog.innerText()).toMatch(/0,50\s+1,00\s+\+0,50[^]*20401[^]*06:30[^]*07:00/);
});

test('a named revision is restored, and what it replaces is kept', async () => {
  const { user } = window;
  await open('A treia');
  await user.press('Control+S');
  await answer('Trimis la Regională');
  await user.dialog.getByText('Trimis la Regională').waitFor();
  await user.press('Escape');
  await user.clickAt(['06:15', '1']);
  await user.press('Delete', 'Control+S');
  await user.click('Restaurează');
  await expect.poll(() => user.figures()).toContain('0,50');
  await user.press('Control+S');
  await expect.poll(() => user.dialog.innerText()).toContain('Înainte de revenirea la „Trimis la Regională”');
});

test('a variant that travels as a file keeps its name', async () => {
  const { user, app } = window;
  await open('A patra');
  const plan = await window.plan();
  await user.click('Biblioteca de planuri');
  await window.openFile(window.write('Varianta de iarnă.pgl', JSON.stringify({ ...plan, period: 'iarnă' })));
  expect(await app.page.locator('h1').innerText()).toBe('A patra – Varianta de iarnă');
});

test('a plan whose own file was dropped on it opens later with its edits', async () => {
  const { user } = window;
  const text = planText({ station: { name: 'Redeschis' }, trains: [stopping('1621', '06:00', '06:10')] });
  await window.openFile(window.write('Redeschis.pgl', text));
  const stored = user.page.waitForResponse((response) => response.url().includes('api/plans?file='));
  await user.page.evaluate((content) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([content], 'Redeschis.pgl'));
    dispatchEvent(new DragEvent('drop', { dataTransfer }));
  }, text);
  await stored;
  await user.drag(['06:05', '1'], ['06:35', '1']);
  await user.click('Biblioteca de planuri');
  await user.click(/^Redeschis/);
  expect((await window.plan()).trains[0]?.arrival?.at).toBe('06:30');
});

test('the library says when a signed plan has gone on to another revision', async () => {
  const { user } = window;
  await window.open({ station: { name: 'Revizuită' }, trains: [stopping('1621', '06:00', '06:10')] });
  await user.view('Aprobare');
  await user.click('Semnează la „Întocmit”');
  await user.choose(
    /Alege certificatul/,
    makeP12(window.folder, { name: 'Semnatar', password: 'secret', key: 'p256' }),
  );
  await user.dialog.getByLabel('Parola').fill('secret');
  await window.app.saveTo(join(window.folder, 'signed.pdf'), () => user.click('Semnează', user.dialog));
  await user.dialog.waitFor({ state: 'detached' });
  const row = user.page.getByRole('button', { name: /^Revizuită/ });
  await user.click('Biblioteca de planuri');
  await expect.poll(() => row.innerText()).toMatch(/revizia 1: 1 din 4 semnături$/m);
  await row.click();
  await user.view('Planșă');
  await user.drag(['06:05', '1'], ['06:35', '1']);
  await user.saved();
  await user.click('Biblioteca de planuri');
  await expect.poll(() => row.innerText()).toContain('revizia 1: 1 din 4 semnături; revizia 2 în lucru');
});
