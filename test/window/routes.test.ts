import { expect, test } from 'vitest';
import { sketched } from '../layout/sketch.ts';
import { arrives, leaves, passenger, stopping } from '../support/plans.ts';
import { useWindow } from '../support/window.ts';

const window = useWindow();

const STATION = String.raw`
@W--X>-(300)-1------<YI--[I]--XI>---2-(300)-<Y--@E
              \                    /
|--[T]---------3----<Y2--[2]--X2>-+`;
const switches = [{ id: '1' }, { id: '2' }];

type Point = [x: number, y: number];

async function pointAt([x, y]: Point): Promise<void> {
  const { sheet, page } = window.user;
  const pixel = await sheet.locator('svg > g').evaluate(
    (group: SVGGElement, at) => {
      const point = new DOMPoint(at.x, at.y).matrixTransform(group.getScreenCTM() ?? undefined);
      return { x: point.x, y: point.y };
    },
    { x, y },
  );
  await page.mouse.move(pixel.x, pixel.y, { steps: 2 });
}

async function draw(tool: string, ...strokes: ([Point] | [Point, Point])[]): Promise<void> {
  const { user } = window;
  await user.click(tool, user.page.getByRole('toolbar'));
  for (const [from, to = from] of strokes) {
    await pointAt(from);
    await user.page.mouse.down();
    await pointAt(to);
    await user.page.mouse.up();
    await user.frame();
  }
}

const marked = (name: string) =>
  window.user.sheet
    .locator(`[data-${name}]`)
    .evaluateAll((all, key) => all.map((it) => it.getAttribute(key)), `data-${name}`);
const faultRings = () => window.user.sheet.locator('[data-faults] [data-ring]').count();

test('a layout is generated from the line list, and undone', async () => {
  const { user } = window;
  await window.open({ trains: [stopping('101', '10:00', '10:20')] });
  await user.view('Parcursuri');
  await user.page.getByText('nu proiect de centralizare').waitFor();
  await user.click('Generează din lista de linii');
  await user.dialog.getByLabel('Apuseni').check();
  await window.photograph('generate');
  await user.click('Generează', user.dialog);
  await user.panel.getByText('Schema nu are întreruperi.').waitFor();
  await window.photograph('generated');
  expect((await window.plan()).station).toHaveProperty('layout');
  await user.press('Control+Z');
  expect((await window.plan()).station).not.toHaveProperty('layout');
});

test('a station is drawn from nothing, and its faults are marked until it is whole', async () => {
  const { user } = window;
  const lines = ['I', '2'].map((id) => ({ id, compartment: 'PE' }));
  await window.open({ station: { name: 'Desen', lines } });
  await user.view('Parcursuri');
  await user.click('Desenează de la zero');
  await draw(
    'Linie',
    [
      [-30, 0],
      [30, 0],
    ],
    [
      [-12, 4],
      [12, 4],
    ],
  );
  expect(await faultRings()).toBe(4);
  await window.photograph('loose ends');
  await draw(
    'Linie',
    [
      [-16, 0],
      [-12, 4],
    ],
    [
      [12, 4],
      [16, 0],
    ],
  );
  await draw('Linie curentă', [[-30, 0]], [[30, 0]]);
  for (const [line, y] of [
    ['I', 0],
    ['2', 4],
  ] as const) {
    await draw('Selectare', [[0, y]]);
    await user.select('Linia stației', line);
    await user.fill('Lungime (m)', '720');
  }
  await user.fill('Rampă spre Y (‰)', '-1,5');
  await window.photograph('track form');
  expect(await faultRings()).toBe(0);
  await draw('Semnal', [[10, 4.6]], [[-10, 3.4]]);
  await draw('Trecere la nivel', [[22, 0]]);
  await draw('Peron', [
    [-8, -3],
    [8, -3],
  ]);
  await draw('Macaz', [[4, 4.7]]);
  await draw('Opritor', [[2, 6]]);
  await draw('Linie de evitare', [[13, -0.7]]);
  await window.photograph('drawn');

  const { layout } = (await window.plan()).station as unknown as { layout: Record<string, Record<string, unknown>[]> };
  expect(
    layout.nodes
      ?.flatMap(({ name, kind }) => name ?? kind ?? [])
      .sort()
      .join(' '),
  ).toBe('1 2 4 6 X2 Y2 buffer catch level-crossing open-line open-line');
  expect(layout.features).toMatchObject([{ kind: 'platform', x: -8, width: 16 }]);
  const own = layout.tracks?.filter(({ line }) => line === '2') ?? [];
  expect(own.reduce((sum, { length }) => sum + Number(length), 0)).toBe(720);
  expect(own.map(({ gradient }) => gradient)).toEqual(own.map(() => -1.5));

  await draw('Selectare', [[-14, 2]]);
  await user.press('Delete');
  expect(await faultRings()).toBe(1);
  await draw('Selectare', [
    [-12, 4],
    [-14, 0],
  ]);
  expect(await faultRings()).toBe(0);
  await draw('Diagonală', [[-24, -0.6]]);
  await user.page.getByText('nu este nicio linie vecină').waitFor();
  const switchesIn = async () => /(\d+) macazuri/.exec(await user.panel.innerText())?.[1];
  await user.press('Escape');
  expect(await switchesIn()).toBe('4');
  await draw('Diagonală', [
    [-8, 4],
    [-4, 0],
  ]);
  await user.press('Escape');
  expect(await switchesIn()).toBe('6');
});

test('a pair in the table gives its reason, and lights both routes with their flank switches', async () => {
  const { user } = window;
  await window.open(sketched(STATION, { station: { name: 'Tabel' } }));
  await user.view('Parcursuri');
  await user.click('Incompatibilități');
  const ids = await user.page.locator('tr[data-route]').evaluateAll((rows) => rows.map((it) => it.dataset.route));
  await user.page.locator('tr[data-route="entry:W:I"] td').nth(ids.indexOf('entry:E:2')).click();
  expect(await user.panel.innerText()).toMatch(
    /Drumul de alunecare al intrării la linia I este intersectat la macazul 2[^]*194\(1\)a/,
  );
  expect(await marked('flank')).toContain('3');
  expect(await user.sheet.locator('[data-lit=overlap]').first().getAttribute('d')).not.toBe('');
});

test('the function keys work from the list of routes', async () => {
  const { user } = window;
  await window.open(sketched(STATION, { station: { name: 'Taste' } }));
  await user.view('Parcursuri');
  await user.page.getByRole('listbox').focus();
  await user.press('F8');
  expect(await user.panel.innerText()).toMatch(/constatare/i);
});

test('an overlap that is gone leads to its signal, where another is chosen', async () => {
  const { user } = window;
  await window.open(sketched(STATION, { nodes: { XI: { overlap: 3 } }, station: { name: 'Alunecare' } }));
  await user.view('Parcursuri');
  await user.click('Editează schema');
  const warning = user.panel.getByRole('button', { name: /cere drumul de alunecare D3/ });
  await warning.click();
  await window.photograph('overlap gone');
  await user.select('Drum de alunecare folosit', 'D1');
  await warning.waitFor({ state: 'detached' });
  expect(JSON.stringify(await window.plan())).toContain('"overlap":1');
});

test('the day shows any minute, a train’s routes, and proposes rows', async () => {
  const { user } = window;
  const trains = [
    stopping('101', '10:00', '10:20', 'I'),
    passenger('102', arrives('10:02', '2', { from: 'E' }), leaves('10:30', '2', { to: 'W' })),
  ];
  await window.open(sketched(STATION, { trains, station: { name: 'Ziua' } }));
  expect(await user.findings()).toBe('1 eroare, niciun avertisment');
  await user.view('Parcursuri');
  await user.click('Ziua în stație');
  await user.fill('Ora', '09:58', user.page.locator('main'));
  expect(await user.panel.innerText()).toMatch(/101[^]*102[^]*194\(1\)a/);
  await window.photograph('conflict in the day');
  await user.page.getByRole('slider').fill(String(10 * 3600 + 10 * 60));
  expect((await marked('standing')).sort()).toEqual(['2', 'I']);
  await user.select('Trenul', '10:00');
  expect(await marked('flank')).toContain('3');
  await user.panel.getByRole('button', { name: 'Adaugă' }).first().click();
  expect((await window.plan()).station.switches).toHaveLength(1);
});

test('a movement shows the rows that the layout gives it, which lists by hand can replace', async () => {
  const { user } = window;
  await window.open(
    sketched(STATION, { trains: [passenger('101', arrives('10:00', 'I'))], station: { name: 'Liste', switches } }),
  );
  await user.clickAt(['09:59', 'I']);
  await user.panel.locator('summary').first().click();
  expect(await user.section('Sosire').innerText()).toMatch(/Din schemă\s.*: 1\n.*: 2\n/s);
  await window.photograph('switch fields');
  await user.click('Modifică de mână');
  expect((await window.plan()).trains[0]?.arrival).toMatchObject({ via: ['1'], hostile: ['2'] });
  await user.click('Folosește schema');
  expect((await window.plan()).trains[0]?.arrival).not.toHaveProperty('via');
});
