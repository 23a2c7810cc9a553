import { expect, test } from 'vitest';
import { arrives, leaves, passenger, sortingDay, stopping } from '../support/plans.ts';
import { useWindow } from '../support/window.ts';

const window = useWindow();

async function openLines(): Promise<void> {
  await window.open(sortingDay());
  await window.user.view('Stație');
  await window.user.click(/^Linii/);
}

test.each(['Stație intermediară', 'Stație tehnică', 'Triaj cu cocoașă'])('%s starts with lines', async (template) => {
  const { user, app } = window;
  await user.click(/^Stație nouă/);
  await app.page.keyboard.type('Proba');
  await user.dialog.getByText(template).click();
  await user.click('Creează planul');
  await user.view('Planșă');
  expect(await user.rowName('II').count()).toBe(1);
  expect(await app.page.locator('main').innerText()).toContain('Alegeți sus un fel de tren');
});

test('a renamed line keeps its trains and work, and rows can be reordered', async () => {
  const { user } = window;
  await openLines();
  await user.cell(0, 0).click();
  await user.typeAcross('1A');
  await user.press('Alt+ArrowDown');
  const plan = await window.plan();
  expect(plan.station.lines.slice(0, 3).map(({ id }) => id)).toEqual(['2', '1A', '3']);
  expect(plan.trains[0]?.arrival?.line).toBe('1A');
  expect(plan.operations.slice(0, 2)).toMatchObject([{ line: '1A' }, { moves: [{ from: '1A' }] }]);
});

test('a name that is taken is refused in its cell', async () => {
  const { user, app } = window;
  await openLines();
  await user.cell(0, 0).click();
  await user.typeAcross('2');
  expect(await app.page.getByRole('alert').innerText()).toContain('„2” există deja');
});

test('deleting a line in use says what goes with it, and undo brings it all back', async () => {
  const { user } = window;
  await openLines();
  const before = await window.plan();
  await user.cell(0, 0).click();
  await user.press('Control+Delete');
  expect(await user.dialog.innerText()).toMatch(/Trenuri care rămân fără această linie \(1\): in[^]*Operații care/);
  await user.click('Șterge', user.dialog);
  await expect.poll(() => user.column(0)).not.toContain('1');
  await user.press('Control+Z');
  expect(await window.plan()).toEqual(before);
});

test('trains are sorted, filtered, edited and undone in place', async () => {
  const { user, app } = window;
  await window.open({
    trains: [stopping('900', '06:00', '06:05'), stopping('1621', '05:00', '05:05'), stopping('1623', '08:00', '08:05')],
  });
  await user.view('Trenuri');
  expect(await user.column(0)).toEqual(['1621', '900', '1623']);
  await user.click('Numărul');
  expect(await user.column(0)).toEqual(['900', '1621', '1623']);
  await app.page.getByLabel('Filtrează trenurile').fill('162');
  await user.cell(1, 3).click();
  for (const typed of ['705', '7.05', '7:05']) {
    await user.typeAcross(typed);
    expect(await user.column(3)).toEqual(['05:00', '07:05']);
    await user.press('Control+Z', 'Shift+Tab');
    expect(await user.column(3)).toEqual(['05:00', '08:00']);
  }
});

test('a set is linked to the train that it leaves as', async () => {
  const { user } = window;
  await window.open({ trains: [passenger('9001', arrives('06:00', '1')), passenger('9002', leaves('07:00', '1'))] });
  await user.view('Trenuri');
  await user.cell(0, 11).click();
  await user.page.getByRole('option', { name: '9002 (07:00)' }).click();
  expect((await window.plan()).trains[0]).toMatchObject({ continuesAs: '9002' });
  expect(await user.findings()).toBe('Nicio constatare');
});

test('cells pasted from a spreadsheet are one step, and a bad one changes nothing', async () => {
  const { user } = window;
  await openLines();
  await user.cell(0, 2).click();
  await user.paste('700\tCălători\r\n710,5\tMarfă\r\n');
  expect((await user.column(2)).slice(0, 3)).toEqual(['700', '710,5', '']);
  await user.paste('1\nmulți');
  await user.page.getByText(/Rândul 2 copiat, coloana „Lungimea utilă \(m\)”: „mulți”/).waitFor();
  expect((await user.column(2)).slice(0, 2)).toEqual(['700', '710,5']);
  await user.press('Control+Z');
  expect((await user.column(3)).join('')).toBe('');
});

test('a paste that runs past the last row adds rows, whatever their names', async () => {
  const { user } = window;
  await window.open({ station: { lines: [{ id: '1', compartment: 'PE' }] } });
  await user.view('Stație');
  await user.click(/^Linii/);
  await user.cell(0, 0).click();
  await user.paste('1\n3\n2\n');
  expect(await user.column(0)).toEqual(['1', '3', '2']);
  await user.press('Control+Z');
  expect(await user.column(0)).toEqual(['1']);
});
