import { expect, test } from 'vitest';
import { largePlanText } from '../bench/large-plan.ts';
import { useWindow } from '../support/window.ts';

const window = useWindow();

const picture = () =>
  window.app.page.locator('.day canvas').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());

test('at rest after a zoom, a pan or a drag, a large sheet is what it would be if painted anew', async () => {
  const { user, app } = window;
  await window.openFile(window.write('large.pgl', largePlanText()));
  await user.press('f');

  await app.page.mouse.move(600, 400);
  await app.page.keyboard.down('Control');
  for (let step = 0; step < 3; step++) await app.page.mouse.wheel(0, -13);
  await app.page.keyboard.up('Control');
  await app.page.mouse.wheel(40, 60);
  await window.photograph('zoomed');
  await user.drag(['09:35', 'XA1'], ['10:05', 'XA1']);
  await user.press('Control+Z', 'Escape');
  const scroll = (by: number) => user.sheet.evaluate((sheet, pixels) => sheet.scrollBy(pixels, pixels), by);
  await scroll(30);
  await user.frame();

  let before = '';
  await expect.poll(async () => before === (before = await picture()), { interval: 500, timeout: 20_000 }).toBe(true);
  await user.view('Trenuri');
  await user.view('Planșă');
  await expect.poll(async () => (await picture()) === before).toBe(true);
});
