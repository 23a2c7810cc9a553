import { expect, test } from 'vitest';
import { operation, sortingDay, stopping, transit } from '../support/plans.ts';
import { useWindow } from '../support/window.ts';

const window = useWindow();
const timesOf = async () => (await window.plan()).trains.map(({ arrival, departure }) => [arrival?.at, departure?.at]);

test('figures and findings follow a drag before it ends, and Esc leaves no trace', async () => {
  const { user, app } = window;
  await window.open({
    trains: [transit('20401', '06:00', '06:30', 40), stopping('1621', '07:20', '07:25')],
    operations: [operation('breakup', '06:00', 36, { line: 'H', locomotive: 'M1' })],
  });
  expect(await user.figures()).toEqual(['0,50', '–', '–', '0,025']);

  await user.grab(['06:30', '1']);
  await user.pointAt(['07:30', '1']);
  await expect.poll(() => user.figures()).toEqual(['1,50', '–', '–', '0,025']);
  expect(await user.findings()).toMatch(/^1 eroare/);
  expect(await app.page.locator('footer .change').allInnerTexts()).toEqual(['+1,00']);
  await user.press('Escape');
  await app.page.mouse.up();
  expect(await user.figures()).toEqual(['0,50', '–', '–', '0,025']);
  expect(await user.findings()).toBe('Nicio constatare');
  expect(await app.page.getByRole('button', { name: 'Anulează' }).isDisabled()).toBe(true);

  await user.grab(['06:36', 'H']);
  await user.pointAt(['07:12', 'H']);
  await expect.poll(() => user.figures()).toEqual(['0,50', '–', '–', '0,050']);
  await app.page.getByText('06:00 – 07:12 (72 min)').waitFor();
  await app.page.mouse.up();
});

test('one drag is one step of undo and redo', async () => {
  const { user, app } = window;
  await window.open({ trains: [stopping('1621', '06:00', '06:20')] });
  await user.grab(['06:10', '1']);
  for (const time of ['06:20', '06:50', '06:40']) await user.pointAt([time, '1']);
  await app.page.mouse.up();
  expect(await timesOf()).toEqual([['06:30', '06:50']]);
  await user.press('Control+Z');
  expect(await timesOf()).toEqual([['06:00', '06:20']]);
  await user.press('Control+Y');
  expect(await timesOf()).toEqual([['06:30', '06:50']]);
});

test('a train takes its work along, to another line and in time', async () => {
  const { user } = window;
  await window.open(sortingDay());
  await user.drag(['01:59', '1'], ['01:59', '3']);
  let plan = await window.plan();
  expect(plan.trains[0]).toMatchObject({ arrival: { at: '02:00', line: '3', wagons: [{ count: 20 }] } });
  expect(plan.operations.slice(0, 2)).toMatchObject([
    { at: '02:10', line: '3' },
    { at: '03:00', line: 'H', moves: [{ from: '3', to: 'B1', count: 20 }] },
  ]);

  await user.drag(['01:59', '3'], ['02:59', '3']);
  plan = await window.plan();
  expect(plan.operations.map(({ at }) => at)).toEqual(['03:10', '04:00', '08:00', '08:30', '09:00']);
  expect(await user.figures()).toContain('7,00');
});

test('a drag goes across midnight', async () => {
  const { user, app } = window;
  await window.open({ trains: [stopping('1621', '23:20', '23:50')] });
  await user.drag(['23:30', '1'], ['23:55', '1']);
  expect(await timesOf()).toEqual([['23:45', '00:15']]);
  // Its other half, at the left edge, is the same train.
  await user.drag(['00:05', '1'], ['00:35', '1']);
  expect(await timesOf()).toEqual([['00:15', '00:45']]);
  await user.grab(['00:25', '1']);
  await user.pointAt(['00:-35', '1']);
  await app.page.mouse.up();
  expect(await timesOf()).toEqual([['23:15', '23:45']]);
});

test('an end snaps to its neighbour’s, even between minutes', async () => {
  const work = (at: string) => operation('closure', at, 20, { line: '2' });
  await window.open({ operations: [work('06:00:30'), work('07:00')] });
  await window.user.drag(['07:10', '2'], ['06:31', '2']);
  expect((await window.plan()).operations[1]?.at).toBe('06:20:30');
});

test('the arrows move by a minute, by ten, and by a line', async () => {
  const { user } = window;
  await window.open({ trains: [stopping('1621', '06:00', '06:20')] });
  await user.clickAt(['06:10', '1']);
  await user.press('ArrowRight', 'ArrowRight', 'Shift+ArrowLeft', 'ArrowDown', 'ArrowDown', 'ArrowUp');
  expect((await window.plan()).trains).toMatchObject([{ arrival: { at: '05:52', line: '2' } }]);
});

test('the side panel edits the selection, and refuses a time that is none', async () => {
  const { user } = window;
  await window.open({ trains: [transit('20401', '06:00', '06:30', 40)] });
  await user.clickAt(['06:15', '1']);
  await user.fill('Ora', '7.99', user.section('Plecare'));
  expect(await user.panel.getByRole('alert').innerText()).toContain('„7.99” nu este o oră');
  await user.fill('Ora', '715', user.section('Plecare'));
  expect(await user.figures()).toContain('1,25');
  expect(await timesOf()).toEqual([['06:00', '07:15']]);
});

test('a box and Shift select several, which move and are deleted together', async () => {
  const { user, app } = window;
  const trains = ['1', '2', '3'].map((line) => stopping(`162${line}`, '06:00', '06:20', line));
  await window.open({ trains });
  await user.drag(['05:40', '1'], ['06:40', '2']);
  expect(await user.panel.getByRole('heading').innerText()).toBe('2 elemente');
  await app.page.keyboard.down('Shift');
  await user.clickAt(['06:10', '3']);
  await user.clickAt(['06:10', '1']);
  await app.page.keyboard.up('Shift');
  await user.drag(['06:10', '2'], ['07:10', '2']);
  expect((await timesOf()).map(([at]) => at)).toEqual(['06:00', '07:00', '07:00']);
  await user.press('Delete');
  expect((await window.plan()).trains).toMatchObject([{ number: '1621' }]);
});

test('copy and paste, duplicate and repeat', async () => {
  const { user } = window;
  await window.open({ trains: [stopping('1621', '06:00', '06:20')] });
  await user.clickAt(['06:10', '1']);
  await user.press('Control+C');
  await user.pointAt(['07:00', '1']);
  await user.press('Control+V', 'Control+D', 'R');
  await user.dialog.getByLabel('La fiecare (minute)').fill('90');
  await user.dialog.getByLabel('Numărul de copii').fill('2');
  await user.click('Repetă', user.dialog);
  expect((await timesOf()).map(([at]) => at)).toEqual(['06:00', '07:00', '08:00', '09:30', '11:00']);
  await user.press('Control+Z');
  expect(await timesOf()).toHaveLength(3);
  await user.pointAt(['06:30', '2']);
  await user.press('Control+V');
  expect((await window.plan()).trains.at(-1)).toMatchObject({ arrival: { at: '06:30', line: '2' } });
});

test('select all and delete is one step, and undo brings everything back', async () => {
  const { user } = window;
  await user.click(/^Podu Morii Triaj/);
  const before = await window.plan();
  await user.press('Control+A', 'Delete');
  expect(await window.plan()).toMatchObject({ trains: [], operations: [] });
  await user.press('Control+Z');
  expect(await window.plan()).toEqual(before);
});
