// The worked case, Lunca Mică, made from nothing with mouse and keyboard.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { hasReference, referencePath } from '../support/reference.ts';
import type { Place, User } from '../support/user.ts';
import { type PlanFile, useWindow } from '../support/window.ts';

const window = useWindow();

async function describeStation(user: User): Promise<void> {
  const main = user.page.locator('main');
  await user.goTo(/^Direcții/);
  await user.cell(0, 0).click();
  await user.typeAcross('V', 'Vâlcele', '', 'E', 'Țărmureni');

  const groups = [
    ['PE', 'primire-exp', '1, II, 3–4'],
    ['H', 'Cocoașa de tri', 'H'],
    ['B', 'Grupa de tri', 'B1–B3'],
    ['T', 'pentru compunere', 'T'],
    ['M', 'Magazia', 'M'],
    ['D', 'echipare', 'D'],
  ] as const;
  await user.addCompartments(groups);

  await user.goTo(/^Linii/);
  for (const [n, [, , lines]] of groups.entries()) {
    await main.getByLabel('Compartimentul').focus();
    if (n > 0) await user.press('ArrowDown');
    await user.addNames(lines);
  }
  await user.cell(0, 2).click();
  await user.page.keyboard.type(`${'800\n'.repeat(9)}120\n80\n`);
  await user.cell(5, 4).click();
  await user.page.keyboard.type('E\nV\nM\n');

  for (const [part, names] of [
    [/^Echipe/, 'R1'],
    [/^Locomotive/, 'M1'],
    [/^Macazuri/, 'D1, D2'],
  ] as const) {
    await user.goTo(part);
    await user.addNames(names);
  }
  await user.goTo(/^Norme/);
  const norms = { 'Revizia la sosire': 25, Descompunerea: 20, Compunerea: 25, 'Mersul izolat': 5 };
  for (const [norm, minutes] of Object.entries(norms)) await user.fill(`${norm} (min)`, String(minutes), main);
}

type Group = [count: number, kind: 'f' | 'c' | 'l', destination?: string];

/** In the current cell of the table of trains. */
async function enterWagons(user: User, ...groups: Group[]): Promise<void> {
  await user.press('Enter');
  for (const [count, ...rest] of groups) {
    await user.click('Adaugă vagoane');
    await user.typeAcross(String(count), ...rest.filter((text) => text !== undefined));
  }
  await user.click('Gata');
  await user.press('Tab');
}

async function enterTrains(user: User): Promise<void> {
  const add = async (form: string, number: string, ...cells: string[]) => {
    await user.pick('Tren nou', form);
    await user.page.locator('td:focus').waitFor();
    await user.typeAcross(number, '', '', ...cells);
  };
  await user.view('Trenuri');
  await add('de călători', '1621', '600', 'V', '1', '', '6:02:30', 'tarm', '1');
  await add('în tranzit', '20401', '23.30', 'V', '3');
  await user.typeAcross('40');
  await user.typeAcross('015', 'tarm', '3');
  await add('în tranzit', '20403', '10:00', 'V', '3');
  await enterWagons(user, [24, 'f'], [6, 'c', 'E']);
  await user.typeAcross('1100', 'tarm', '3');
  await add('în tranzit', '20405', '1200', 'V', 'II');
  await enterWagons(user, [35, 'f']);
  await user.typeAcross('1200', 'tarm', 'II');
  await add('de descompus', '30501', '200', 'V', '4');
  await user.typeAcross('20 E; 12 V; 4 locale > M > E');
  await add('de descompus', '30503', '1400', 'V', '4');
  await enterWagons(user, [16, 'c', 'E'], [18, 'c', 'V']);
  await add('marfă compus', '30601', '', '', '', '', '2000', 'tarm', '4');
  await enterWagons(user, [42, 'c'], [4, 'l']);
  await add('marfă compus', '30602', '', '', '', '', '100', 'V', '4');
  await enterWagons(user, [30, 'c']);
}

async function enterRoutes(user: User): Promise<void> {
  const routes = {
    1621: [4, 3],
    20401: [6, 4],
    20403: [6, 4],
    20405: [3, 2],
    30501: [7, 0],
    30503: [7, 0],
    30601: [0, 5],
    30602: [0, 5],
  };
  for (const [number, [entry, exit]] of Object.entries(routes)) {
    await user.press('Control+F');
    await user.page.keyboard.type(number);
    const sides = [
      ['Sosire', 'Durata intrării (min)', entry, 'D1'],
      ['Plecare', 'Durata ieșirii (min)', exit, number === '30602' ? 'D1' : 'D2'],
    ] as const;
    for (const [side, label, minutes, via] of sides.filter((it) => it[2])) {
      const section = user.section(side);
      if (number === '1621') await section.getByText('Durată, tonaj, macazuri').click();
      await user.fill(label, String(minutes), section);
      await section.getByLabel('Macazuri parcurse').selectOption(via);
    }
    if (number === '20403') await user.panel.getByLabel('Tranzit cu prelucrare').check();
  }
}

async function drawWork(user: User): Promise<void> {
  const draw = async (key: string, from: Place, to?: Place) => {
    await user.sheet.focus();
    await user.press(key);
    await (to ? user.drag(from, to) : user.clickAt(from));
  };
  await user.sheet.focus();
  await user.press('-');
  await draw('P', ['02:00', '4']);
  await draw('D', ['02:30', '4']);
  await draw('I', ['02:50', 'B3']);
  await draw('M', ['03:00', 'B3'], ['03:15', 'M']);
  await draw('P', ['03:15', 'M'], ['07:15', 'M']);
  await draw('I', ['03:15', 'D']);
  await draw('E', ['07:00', 'D'], ['08:00', 'D']);
  await draw('I', ['08:25', 'M']);
  await draw('M', ['08:30', 'M'], ['08:45', 'B1']);
  await draw('I', ['10:05', '3']);
  await draw('M', ['10:15', '3'], ['10:30', 'B1']);
  await draw('P', ['14:00', '4']);
  await draw('I', ['14:15', '4']);
  await draw('O', ['14:20', 'H'], ['14:30', 'H']);
  await user.select('Locomotiva', 'M1');
  await draw('D', ['14:30', '4']);
  await draw('I', ['18:25', 'B1']);
  await draw('C', ['18:30', 'B1'], ['19:00', 'B1']);
  await draw('M', ['19:00', 'T'], ['19:10', '4']);
  await draw('P', ['19:10', '4'], ['19:50', '4']);
  await draw('S', ['19:15', '4'], ['19:45', '4']);
  await draw('I', ['23:40', 'B2']);
  await draw('C', ['23:45', 'B2']);
  await draw('M', ['00:10', 'T'], ['00:20', '4']);
  await draw('P', ['00:20', '4'], ['00:55', '4']);
}

/** Without the ids, which the window chooses. */
function contentOf({ trains, operations }: PlanFile): unknown {
  const numberOf = (id: unknown) => trains.find((train) => train.id === id)?.number;
  return {
    trains: trains.map((train) => ({ ...train, id: undefined })),
    operations: operations
      .map((operation) => ({ ...operation, id: undefined, train: numberOf(operation.train) }))
      .sort((a, b) => `${a.at}${a.kind}`.localeCompare(`${b.at}${b.kind}`)),
  };
}

test('a person makes the worked case from a new station, and gets its figures', async () => {
  const { user } = window;
  await user.click(/^Stație nouă/);
  await user.page.keyboard.type('Lunca Mică');
  await user.dialog.getByText('Fără model').click();
  await user.click('Creează planul');
  await describeStation(user);
  await enterTrains(user);
  await user.view('Planșă');
  await enterRoutes(user);
  await drawWork(user);

  const made = await window.plan();
  if (hasReference) {
    const worked = JSON.parse(readFileSync(referencePath('cases', 'lunca-mica.pgl'), 'utf8'));
    expect(contentOf(made)).toEqual(contentOf(worked));
    expect(made.station).toMatchObject({ ...worked.station, compartments: expect.any(Array) });
  }
  // 54 / 64, 990 / 72 and 72 / 4 hours; 205 minutes of work in 1440 − 90.
  expect(await user.figures()).toEqual(['0,84', '13,75', '18,00', '0,152']);
  expect(await user.findings()).toBe('Nicio constatare');
});
