import axe from 'axe-core';
import { expect, test } from 'vitest';
import { useWindow } from '../support/window.ts';

const window = useWindow();

async function check(place: string): Promise<void> {
  const { page } = window.app;
  await page.evaluate(() => Promise.all(document.getAnimations().map((animation) => animation.finished)));
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run()');
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0]?.html.slice(0, 200)} ${nodes[0]?.failureSummary}`);
  expect.soft(serious, place).toEqual([]);
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect.soft(overflow, place).toBeLessThanOrEqual(0);
}

test('no screen has a serious fault of accessibility, or is wider than a small window', async () => {
  const { user, app } = window;
  await check('start');
  for (const button of [/^Stație nouă/, /^Importă mersul/]) {
    await user.click(button);
    await check(String(button));
    await user.press('Escape');
  }
  await user.click(/^Valea Teiului/);
  await user.saved();
  await user.press('Control+F');
  await app.page.keyboard.type('3');
  await user.press('Escape', 'Shift+ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowRight', 'ArrowUp');
  await check('sheet');
  for (const key of ['F8', 'F1', 'Control+S']) {
    await user.press(key);
    await check(key);
    await user.press('Escape');
  }
  for (const view of await app.page.locator('header nav button').all()) {
    await view.click();
    await check(await view.innerText());
    for (const part of await app.page.locator('main nav button').all()) {
      await part.click();
      await check(await part.innerText());
    }
  }
  for (const button of ['Semnează la „Aprobat”', 'Certificate de încredere…']) {
    await user.view('Aprobare');
    await user.click(button);
    await check(button);
    await user.press('Escape');
  }
  await user.click('Biblioteca de planuri');
  await check('library');
});

test('the language is switched, and stays so after a restart', async () => {
  await window.user.click('English');
  await window.user.click(/^Podu Morii Triaj/);
  expect(await window.user.findings()).toBe('No findings');
  expect((await window.user.figures())[3]).toMatch(/^\d\.\d{3}$/);
  await window.restart();
  await window.user.click('Română');
  expect(await window.app.page.locator('html').getAttribute('lang')).toBe('ro');
});
