import { expect, test } from 'vitest';
import { arrives, freight, operation, sortingDay, stopping } from '../support/plans.ts';
import { useWindow } from '../support/window.ts';

const window = useWindow();
const norms = { entry: 5, exit: 3, arrivalInspection: 25, breakup: 20, lightRun: 5 };
const mixed = [
  { kind: 'processed', count: 20, destination: 'Est' },
  { kind: 'processed', count: 12, destination: 'Vest' },
];
const yard = {
  station: { norms },
  lines: { B1: { destinations: ['Vest'] }, B2: { destinations: ['Est'] } },
  trains: [freight('30501', arrives('02:00', '1', { wagons: mixed }))],
};

test('each kind of train has a key, and takes its number straight away', async () => {
  const { user, app } = window;
  await window.open({ trains: [stopping('99', '00:30', '00:40')] });
  for (const key of ['1', '2', '3', '4', '5']) {
    await user.press(key);
    await (key < '4' ? user.drag([`0${key}:00`, '2'], [`0${key}:20`, '2']) : user.clickAt([`0${key}:00`, '3']));
    await app.page.keyboard.type(`10${key}\n`);
  }
  const drawn = (await window.plan()).trains.slice(1);
  expect(drawn.map((it) => [it.number, it.type, it.arrival?.at, it.departure?.at])).toEqual([
    ['101', 'passenger', '01:00', '01:20'],
    ['102', 'parcel', '02:00', '02:20'],
    ['103', 'freight', '03:00', '03:20'],
    ['104', 'freight', '04:00', undefined],
    ['105', 'freight', undefined, '05:00'],
  ]);
});

test('one key draws a train’s inspection, light run and break-up, as one step', async () => {
  const { user } = window;
  await window.open(yard);
  await user.clickAt(['01:59', '1']);
  await user.press('L');
  expect((await window.plan()).operations).toMatchObject([
    { kind: 'process', at: '02:00', minutes: 25, line: '1', crew: 'R1' },
    { kind: 'light-run', at: '02:20', minutes: 5, to: '1' },
    {
      kind: 'breakup',
      at: '02:25',
      minutes: 20,
      line: 'H',
      moves: expect.arrayContaining([
        { from: '1', to: 'B2', kind: 'processed', count: 20 },
        { from: '1', to: 'B1', kind: 'processed', count: 12 },
      ]),
    },
  ]);
  await user.press('Control+Z');
  expect((await window.plan()).operations).toEqual([]);
});

test('a shunt offers the wagons that stand on its line at that minute', async () => {
  const { user } = window;
  await window.open(sortingDay());
  await user.press('M');
  await user.drag(['04:00', 'B1'], ['04:10', 'B2']);
  expect(await user.section('Vagoane mutate').innerText()).toContain('Pe linia B1, la 04:00: 20 cu prel.');
  await user.fill('Începe', '2:00');
  expect(await user.section('Vagoane mutate').innerText()).toContain('Pe linia B1, la 02:00: fără vagoane');
});

test('the keyboard alone draws, and a note keeps its markup as text', async () => {
  const { user, app } = window;
  await window.open({ trains: [stopping('1621', '06:00', '06:10')] });
  // The cursor stops at the top row, three above line 1.
  await user.press(
    'X',
    ...Array(20).fill('ArrowUp'),
    'ArrowDown',
    'ArrowDown',
    'ArrowDown',
    'Enter',
    'N',
    'Shift+ArrowLeft',
    'Enter',
  );
  await app.page.keyboard.type('<b>Ocol</b> & "restricție"\n');
  expect(await window.plan()).toMatchObject({
    operations: [{ kind: 'closure', line: '1' }],
    notes: [{ text: '<b>Ocol</b> & "restricție"' }],
  });
});

test('a finding cites its article, leads to its place, and is mended with one click', async () => {
  const { user, app } = window;
  await window.open({
    trains: [stopping('99', '00:30', '00:40'), stopping('1621', '18:00', '18:20'), stopping('1623', '18:10', '18:30')],
  });
  await user.press('F8');
  const finding = user.panel.getByRole('button', { name: /^Eroare/ });
  expect(await finding.innerText()).toMatch(/art\. \d+[^]*1621[^]*1623/);
  await finding.click();
  const [{ x }, view] = [await user.pixelOf(['18:10', '1']), await user.sheet.boundingBox()];
  expect(x - (view?.x ?? 0)).toBeGreaterThan(0);
  expect(x - (view?.x ?? 0)).toBeLessThan(view?.width ?? 0);
  await app.page.getByRole('button', { name: /^Mută trenul 162\d pe linia 2/ }).click();
  expect(await user.findings()).toBe('Nicio constatare');
});

test('a missing light run is offered', async () => {
  const { user } = window;
  const work = (at: string, line: string) => operation('process', at, 20, { line, locomotive: 'M1' });
  await window.open({ station: { norms }, operations: [work('02:00', 'H'), work('03:00', 'T')] });
  await user.press('F8');
  await user.click(/^Adaugă mersul izolat H → T/);
  expect((await window.plan()).operations[2]).toMatchObject({ kind: 'light-run', from: 'H', to: 'T', minutes: 5 });
});
