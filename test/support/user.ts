// What a user does in the window, with mouse and keyboard and by what is written there.
import type { Locator, Page } from 'playwright-core';

/** The day's 1440 mm, and a margin of 6 mm on each side. */
const SHEET_WIDTH = 1452;

/** A time, and the name beside a row. */
export type Place = [time: string, row: string];

export function minutesOf(time: string): number {
  const [hours = 0, minutes = 0] = time.split(':').map(Number);
  return hours * 60 + minutes;
}

export function clockOf(minutes: number): string {
  return [Math.floor(minutes / 60) % 24, minutes % 60].map((part) => String(part).padStart(2, '0')).join(':');
}

export class User {
  readonly page: Page;
  readonly sheet: Locator;
  readonly panel: Locator;

  constructor(page: Page) {
    this.page = page;
    this.sheet = page.getByRole('application');
    this.panel = page.locator('aside');
  }

  /** The open dialog's own buttons and fields. */
  get dialog(): Locator {
    return this.page.getByRole('dialog').last();
  }

  view(name: string): Promise<void> {
    return this.click(name, this.page.locator('header'));
  }

  /** A page of the Station view. */
  goTo(part: RegExp): Promise<void> {
    return this.click(part, this.page.locator('main').getByRole('navigation'));
  }

  async addNames(names: string): Promise<void> {
    await this.page.getByLabel('Numele de adăugat').click();
    await this.page.keyboard.type(`${names}\n`);
  }

  /** Each is a name, and a part of its role's name. */
  async addCompartments(groups: readonly (readonly [id: string, role: string, ...rest: string[]])[]): Promise<void> {
    await this.goTo(/^Compartimente/);
    for (const [id, role] of groups) {
      await this.click('Adaugă un compartiment');
      await this.typeAcross(id, role);
    }
  }

  async pickForPlan(item: string | RegExp): Promise<void> {
    await this.page.locator('h1 button').click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  click(name: string | RegExp, within: Page | Locator = this.page): Promise<void> {
    return within.getByRole('button', { name, exact: true }).click();
  }

  async pick(menu: string | RegExp, item: string | RegExp): Promise<void> {
    await this.click(menu);
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  async choose(button: string | RegExp, files: string | string[]): Promise<void> {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.click(button)]);
    await chooser.setFiles(files);
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Types each text and presses Tab after it. An empty one passes over its cell. */
  async typeAcross(...texts: string[]): Promise<void> {
    for (const text of texts) {
      // A letter that no key of the test's keyboard has arrives with no key press, and so would not begin an edit.
      if (/^[^ -~]/.test(text) && (await this.page.locator('td:focus').count())) await this.press('F2');
      await this.page.keyboard.type(text);
      await this.press('Tab');
    }
  }

  /** Puts the text on the clipboard, and presses Ctrl+V where the focus is. */
  async paste(text: string): Promise<void> {
    await this.page.evaluate((content) => {
      const copy = (event: ClipboardEvent) => {
        event.stopPropagation();
        event.preventDefault();
        event.clipboardData?.setData('text/plain', content);
      };
      addEventListener('copy', copy, { capture: true, once: true });
    }, text);
    await this.press('Control+C', 'Control+V');
  }

  async fill(label: string, text: string, within = this.panel): Promise<void> {
    await within.getByLabel(label, { exact: true }).last().click();
    await this.press('Control+A');
    await this.page.keyboard.type(text);
    await this.press('Enter');
  }

  /** Chooses from a drop-down list by typing the beginning of the entry. */
  async select(label: string, text: string, within = this.panel): Promise<void> {
    await within.getByLabel(label, { exact: true }).last().focus();
    await this.page.keyboard.type(text);
  }

  /** The row is counted from 0; the column too. */
  cell(row: number, column: number): Locator {
    return this.page.locator('tbody tr').nth(row).locator('td').nth(column);
  }

  column(column: number): Promise<string[]> {
    return this.page.locator(`tbody td:nth-child(${column + 1})`).allInnerTexts();
  }

  valueOf(label: string, within = this.panel): Promise<string> {
    return within.getByLabel(label, { exact: true }).first().inputValue();
  }

  section(name: string): Locator {
    return this.panel.getByRole('group', { name, exact: true });
  }

  /** Dwell of the three kinds, then the locomotives needed. */
  figures(): Promise<string[]> {
    return this.page.locator('footer output').allTextContents();
  }

  async findings(): Promise<string> {
    return (await this.page.locator('footer strong').innerText()).trim();
  }

  async saved(): Promise<void> {
    await this.page.locator('[data-save=saved]').waitFor();
  }

  async frame(): Promise<void> {
    await this.page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    );
  }

  rowName(name: string): Locator {
    return this.page.locator('.names .name').filter({ has: this.page.locator('b').getByText(name, { exact: true }) });
  }

  /** Scrolls until the time is in the middle and the row is in view. */
  async scrollTo([time, row]: Place): Promise<void> {
    await this.sheet.evaluate(
      (element, share) => element.scrollTo(share * element.scrollWidth - element.clientWidth / 2, element.scrollTop),
      (minutesOf(time) + 6) / SHEET_WIDTH,
    );
    await this.frame();
    for (let top = 0; !(await this.#isInView(row)); top += 120) {
      if (top > 20_000) throw new Error(`The sheet has no row ${row}.`);
      await this.sheet.evaluate((element, to) => element.scrollTo(element.scrollLeft, to), top);
      await this.frame();
    }
  }

  async #isInView(row: string): Promise<boolean> {
    if ((await this.rowName(row).count()) === 0) return false;
    const [name, sheet] = [await this.rowName(row).first().boundingBox(), await this.sheet.boundingBox()];
    return !!name && !!sheet && name.y >= sheet.y && name.y + name.height < sheet.y + sheet.height - 16;
  }

  /** The pixel just above the row's line, where its signs are. */
  async pixelOf([time, row]: Place): Promise<{ x: number; y: number }> {
    const x = await this.sheet.evaluate(
      (element, share) => element.getBoundingClientRect().left + share * element.scrollWidth - element.scrollLeft,
      (minutesOf(time) + 6) / SHEET_WIDTH,
    );
    const y = await this.rowName(row)
      .first()
      .evaluate((name) => name.getBoundingClientRect().bottom - Number.parseFloat(name.style.paddingBottom) - 6);
    return { x, y };
  }

  async pointAt(place: Place): Promise<void> {
    const { x, y } = await this.pixelOf(place);
    await this.page.mouse.move(x, y, { steps: 2 });
  }

  async clickAt(place: Place): Promise<void> {
    await this.grab(place);
    await this.page.mouse.up();
  }

  async grab(place: Place): Promise<void> {
    await this.scrollTo(place);
    await this.pointAt(place);
    await this.page.mouse.down();
  }

  /** Both places must fit in the window at once. */
  async drag(from: Place, to: Place): Promise<void> {
    const middle = clockOf(Math.round((minutesOf(from[0]) + minutesOf(to[0])) / 2));
    for (const [, row] of [to, from]) await this.scrollTo([middle, row]);
    await this.pointAt(from);
    await this.page.mouse.down();
    await this.pointAt(to);
    await this.page.mouse.up();
  }
}
