import { expect, test } from 'vitest';
import { useWindow } from '../support/window.ts';

const window = useWindow();

test('the guide opens from the start screen and from a plan, with all its pictures', async () => {
  const { user } = window;
  await user.click('Ajutor');
  await window.photograph('guide');
  await user.click('7. Semnați și trimiteți', user.dialog);
  const widths = () =>
    user.dialog.locator('img').evaluateAll((all: HTMLImageElement[]) => all.map((it) => it.naturalWidth > 1000));
  await expect.poll(widths).toEqual(Array(6).fill(true));
  await window.photograph('guide signing');
  await user.press('Escape');
  await user.click(/^Valea Teiului/);
  await user.saved();
  await user.press('F1');
  await user.dialog.getByRole('tab', { name: 'Ghidul utilizatorului' }).click();
  expect(await user.dialog.innerText()).toContain('Dacă ceva nu merge');
});
