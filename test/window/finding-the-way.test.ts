import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { SMALL_SCREEN } from '../support/app.ts';
import { sortingDay } from '../support/plans.ts';
import { useWindow } from '../support/window.ts';

const window = useWindow();
beforeEach(() => window.open(sortingDay()));

const xOf = async (time: string) => (await window.user.pixelOf([time, '1'])).x;

/** How many of the sheet's pixels have the highlighter's yellow. */
async function litPixels(): Promise<number> {
  await window.user.frame();
  return window.app.page.locator('.day canvas').evaluate((canvas: HTMLCanvasElement) => {
    const { data } = (canvas.getContext('2d') as CanvasRenderingContext2D).getImageData(
      0,
      0,
      canvas.width,
      canvas.height,
    );
    return data.filter((red, n) => n % 4 === 0 && red > 250 && Number(data[n + 1]) > 215 && Number(data[n + 2]) < 170)
      .length;
  });
}

test('Ctrl and the wheel zoom at the pointer', async () => {
  const { user, app } = window;
  await user.pointAt(['04:00', '1']);
  const [at, hourLater] = [await xOf('04:00'), await xOf('05:00')];
  await app.page.keyboard.down('Control');
  await app.page.mouse.wheel(0, -120);
  await app.page.keyboard.up('Control');
  await expect.poll(() => xOf('05:00')).toBeGreaterThan(hourLater + 20);
  expect(Math.abs((await xOf('04:00')) - at)).toBeLessThan(2);
});

test('Space and a drag pan, and move nothing in the plan', async () => {
  const { user, app } = window;
  const before = await xOf('02:25');
  await user.pointAt(['02:25', '1']);
  await app.page.keyboard.down('Space');
  await app.page.mouse.down();
  await app.page.mouse.move(before - 100, 300, { steps: 4 });
  await app.page.mouse.up();
  await app.page.keyboard.up('Space');
  expect(await xOf('02:25')).toBeCloseTo(before - 100, -0.5);
  expect((await window.plan()).operations[0]?.at).toBe('02:10');
});

test('F fits the day, and the strip goes to an hour', async () => {
  const { user, app } = window;
  const { x: left = 0, width = 0 } = (await user.sheet.boundingBox()) ?? {};
  await user.press('F');
  await expect.poll(() => xOf('24:00')).toBeLessThan(left + width);
  expect(await xOf('00:00')).toBeGreaterThan(left);
  await user.press('F');
  await app.page.getByRole('slider').click({ position: { x: width * 0.75, y: 15 } });
  expect(Math.abs((await xOf('18:03')) - (left + width / 2))).toBeLessThan(15);
});

test('a compartment folds, and opens again for a train that is searched for', async () => {
  const { user, app } = window;
  await user.click('Grupa PE');
  expect(await user.rowName('2').count()).toBe(0);
  await user.press('Control+F');
  await app.page.keyboard.type('out');
  expect(await user.rowName('2').count()).toBe(1);
  expect(await user.valueOf('Ora')).toBe('10:00');
});

test('names out of view are ready for a pan, and the Tab key passes over them', async () => {
  const { user, app } = window;
  await app.page.setViewportSize({ ...SMALL_SCREEN, height: 380 });
  onTestFinished(() => app.page.setViewportSize(SMALL_SCREEN));
  const groups = app.page.locator('.names .group');
  const names = [groups.first(), groups.last(), user.rowName('R1')];
  const tabIndexes = () => Promise.all(names.map((name) => name.getAttribute('tabindex')));
  await expect.poll(tabIndexes).toEqual(['0', '-1', '-1']);
  await user.sheet.evaluate((sheet) => sheet.scrollTo(0, sheet.scrollHeight));
  await expect.poll(tabIndexes).toEqual(['-1', '0', '-1']);
  await user.scrollTo(['02:00', 'R1']);
  await expect.poll(() => user.rowName('R1').getAttribute('tabindex')).toBe('0');
});

test('a tooltip names what is under the pointer', async () => {
  await window.user.pointAt(['02:25', '1']);
  await expect.poll(() => window.app.page.getByRole('tooltip').innerText()).toMatch(/02:10 – 02:40 \(30 min\)/);
});

test('a train or a crew lights its path', async () => {
  const { user } = window;
  expect(await litPixels()).toBe(0);
  await user.rowName('R1').click();
  const crewOnly = await litPixels();
  expect(crewOnly).toBeGreaterThan(100);
  await user.clickAt(['01:59', '1']);
  expect(await litPixels()).toBeGreaterThan(crewOnly);
});

test('a figure opens to its formula, and Indicators has both with this plan’s numbers', async () => {
  const { user, app } = window;
  const worked = /160(,00?)? \/ \(\(20 \+ 20\) \/ 2\) = 8,00 ore/;
  await user.click(/^Staționare cu prelucrare/);
  expect(await app.page.locator('.working').innerText()).toMatch(worked);
  await user.press('Escape');
  await user.view('Indicatori');
  const text = await app.page.locator('main').innerText();
  expect(text).toMatch(worked);
  expect(text).toContain('N = 0 / (1440 − 0)');
});
