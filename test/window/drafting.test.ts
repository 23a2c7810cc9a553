import { join } from 'node:path';
import { expect, test } from 'vitest';
import { required } from '../../shared/edits/typed.ts';
import { formatClock, parseClock } from '../../shared/time/clock.ts';
import { judgeDraft } from '../drafting/checker.ts';
import { yard } from '../drafting/yards.ts';
import { PROJECT_ROOT } from '../support/reference.ts';
import { useWindow } from '../support/window.ts';

const window = useWindow();
const open = (json: object) => window.openFile(window.write('triaj.pgl', JSON.stringify(json)));
const report = () => window.user.dialog.innerText();

async function start(seconds: string) {
  await window.user.click('Trasează automat');
  await window.user.dialog.getByRole('progressbar').waitFor();
  await window.user.fill('Cel mult (secunde)', seconds, window.user.dialog);
}
const finished = () => window.user.dialog.getByText(/pași de căutare/).waitFor();

test('one button draws the day; it can be cancelled, and is one undo step', async () => {
  const { user } = window;
  const json = yard({ breakups: 22, locomotives: 2, crews: 2, processed: 2 });
  await open(json);
  await start('600');
  await expect
    .poll(() => user.dialog.getByRole('progressbar').evaluate((bar: HTMLProgressElement) => bar.value), {
      timeout: 20_000,
    })
    .toBeGreaterThan(0);
  await window.photograph('draft-running');
  await user.click('Renunță', user.dialog);
  await expect.poll(() => window.app.page.workers().length).toBe(0);
  expect((await window.plan()).operations).toEqual([]);

  await start('2');
  await finished();
  await window.photograph('draft-result');
  const shown = await report();
  await user.click('Pune pe planșă');
  const { faults, wagonHours } = judgeDraft(JSON.stringify(await window.plan()), json);
  expect(faults).toEqual([]);
  expect(shown).toContain(wagonHours.toFixed(1).replace('.', ','));
  await window.photograph('draft-sheet');
  await user.press('Control+Z');
  expect(await window.plan()).toMatchObject({ operations: [], trains: JSON.parse(JSON.stringify(json.trains)) });
});

test('work changed by hand is locked, and stays through a redraft', async () => {
  const { user } = window;
  await open(yard({ breakups: 6, locomotives: 1 }));
  await start('1');
  await finished();
  await user.click('Pune pe planșă');
  const inspection = required(
    (await window.plan()).operations.find(({ kind, train }) => kind === 'process' && train === '30003'),
  );
  await user.clickAt([formatClock(required(parseClock(inspection.at)) + 600), required(inspection.line)]);
  const lock = user.panel.getByRole('checkbox', { name: 'Blocat' });
  expect(await lock.isChecked()).toBe(false);
  await user.fill('Durata (min)', '40');
  expect(await lock.isChecked()).toBe(true);
  await window.photograph('draft-lock');
  await start('1');
  await finished();
  await user.click('Pune pe planșă');
  expect((await window.plan()).operations.find(({ id }) => id === inspection.id)).toMatchObject({
    at: inspection.at,
    minutes: 40,
  });
  await lock.uncheck();
  expect((await window.plan()).operations.find(({ id }) => id === inspection.id)).toMatchObject({ drafted: true });
});

test('the counts of locomotives are compared, and one of their drafts is chosen', async () => {
  const { user } = window;
  await open(yard({ breakups: 32, locomotives: 4 }));
  await start('3');
  await user.click('Câte locomotive ne trebuie?');
  await finished();
  expect(await report()).toMatch(/Ziua se poate lucra cu 2 locomotive[^]*Formula 56 dă N = 1,\d\d/);
  await window.photograph('draft-fleet');
  await user.dialog.getByLabel('Planul cu o locomotivă').check();
  expect(await report()).toMatch(/Planul este parțial[^]*trenului \d+|Trenul \d+, la \d\d:\d\d/);
  await user.dialog.getByText('Locomotive folosite').evaluate((it) => it.scrollIntoView());
  await window.photograph('draft-partial');
  await user.dialog.getByLabel('Planul cu 2 locomotive').check();
  await user.click('Pune pe planșă');
  expect(new Set((await window.plan()).operations.flatMap(({ locomotive }) => locomotive ?? []))).toEqual(
    new Set(['L1', 'L2']),
  );
});

test('a selected train is drafted alone, and then what is missing', async () => {
  const { user } = window;
  const json = yard({ breakups: 6, locomotives: 1 });
  await open(json);
  const arrival = (await window.plan()).trains.find(({ id }) => id === '30003')?.arrival;
  await user.press('Control+F');
  await window.app.page.keyboard.type('30003\n');
  await start('1');
  await user.dialog.getByRole('radio', { name: 'Numai selecția' }).check();
  await finished();
  await window.photograph('draft-selection');
  await user.click('Pune pe planșă');
  const part = await window.plan();
  expect(new Set(part.operations.flatMap(({ train }) => train ?? []))).toEqual(new Set(['30003']));
  expect(part.operations).toContainEqual(expect.objectContaining({ kind: 'process', at: arrival?.at }));

  await start('2');
  await user.dialog.getByRole('radio', { name: 'Numai ce lipsește' }).check();
  await finished();
  await user.click('Pune pe planșă');
  const whole = await window.plan();
  expect(whole.operations).toEqual(expect.arrayContaining(part.operations.filter(({ kind }) => kind !== 'light-run')));
  expect(judgeDraft(JSON.stringify(whole), json).faults).toEqual([]);
});

test('works are checked on an example: unlock, duplicate, close the hump, redraft, compare', async () => {
  const { user, app } = window;
  await window.openFile(join(PROJECT_ROOT, 'fixtures', 'podu-morii-triaj.pgl'));
  await user.clickAt(['03:40', 'A1']);
  await user.press('Control+A', 'Control+L');
  await user.pickForPlan('Duplică drept variantă');
  await user.dialog.getByRole('textbox').fill('Cu lucrări');
  await user.press('Enter');
  await app.page.getByRole('heading', { name: 'Cu lucrări' }).waitFor();
  await user.click(/Închidere/);
  await user.drag(['03:30', 'H'], ['05:30', 'H']);
  await start('3');
  await finished();
  await window.photograph('draft-works');
  await user.click('Pune pe planșă');
  const onHump = (await window.plan()).operations.filter(
    ({ line, at }) => line === 'H' && at > '03:05' && at < '05:30',
  );
  // The example's hostile time is a fact, and stays.
  expect(onHump).toMatchObject([
    { kind: 'hostile', at: '04:45' },
    { kind: 'closure', at: '03:30', minutes: 120 },
  ]);
  // Two light runs may be left crossing, which is a warning.
  expect(await user.findings()).toMatch(/^Nicio (constatare|eroare)/);
  await user.pickForPlan('Compară');
  await user.dialog
    .getByText(/Închidere/i)
    .first()
    .waitFor();
  await window.photograph('draft-compare');
});

test('the solver improves a tight yard’s draft in the window too', async () => {
  const json = yard({ breakups: 38, locomotives: 2, crews: 2, transits: 0, localEvery: 99 });
  await open(json);
  // The drafter's clock is stopped, so that a busy machine does not cut the search short.
  window.app.page.on('worker', (worker) => void worker.evaluate('performance.now = () => 0').catch(() => undefined));
  await start('15');
  await window.user.dialog.getByText(/CP-SAT a redus/).waitFor({ timeout: 120_000 });
  await window.photograph('draft-solver');
  await window.user.click('Pune pe planșă');
  expect(judgeDraft(JSON.stringify(await window.plan()), json).faults).toEqual([]);
});
