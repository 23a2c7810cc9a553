// The browser host of a copy of PGL that lies outside the checkout.
import { chromium } from 'playwright-core';
import { expect } from 'vitest';
import { findBrowser, QUIET_FLAGS } from '../../electron/hosts/browser-window.ts';
import type { Host } from '../support/back-end.ts';
import { User } from '../support/user.ts';

/** Opens an example in Chromium, and sees that every file of the window arrives. */
export async function expectWorkingWindow({ address }: Host): Promise<void> {
  const browser = await chromium.launch({ executablePath: findBrowser(), args: QUIET_FLAGS });
  try {
    const page = await browser.newPage();
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('response', (response) => void (response.ok() || faults.push(response.url())));
    await page.goto(address);
    const user = new User(page);
    await user.click(/^Valea Teiului/);
    expect(await user.findings()).toBe('Nicio constatare');
    await page.evaluate(() => Promise.all([...document.fonts].map((font) => font.load())).then(() => undefined));
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
}
