import assert from 'node:assert/strict';
import type { CDPSession, Page } from 'playwright-core';

/** The count of the sheet's paintings, kept in the page. */
type Counting = typeof globalThis & { paintings: number };

/** Times the window's answer to input by Chromium's own account of its main thread. */
export class FrameTimer {
  readonly #page: Page;
  readonly #session: CDPSession;

  private constructor(page: Page, session: CDPSession) {
    this.#page = page;
    this.#session = session;
  }

  static async attach(page: Page): Promise<FrameTimer> {
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable', process.env.TT ? { timeDomain: 'threadTicks' } : {});
    // Every painting of the sheet begins by asking for the canvas's context.
    await page.locator('.day canvas').evaluate((canvas: HTMLCanvasElement) => {
      const getContext = canvas.getContext.bind(canvas);
      (globalThis as Counting).paintings = 0;
      canvas.getContext = ((...args: Parameters<typeof getContext>) => {
        (globalThis as Counting).paintings++;
        return getContext(...args);
      }) as typeof getContext;
    });
    return new FrameTimer(page, session);
  }

  /** Lets earlier input have its frames, so that they are not taken for the next one's. */
  async settle(): Promise<void> {
    await this.#page.evaluate(async () => {
      for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
      (globalThis as Counting).paintings = 0;
    });
  }

  /**
   * Milliseconds in all tasks of the main thread, from before `input` until the sheet is painted and a frame has gone
   * by: events, script, style, layout, paint, the canvas's raster and garbage collection. Waiting is left out.
   */
  async time(input: () => Promise<void>): Promise<number> {
    const before = await this.#busyMs();
    await input();
    const isPainted = await this.#page.evaluate(async () => {
      const page = globalThis as Counting;
      for (let frame = 0; page.paintings === 0 && frame < 60; frame++) await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
      const { paintings } = page;
      page.paintings = 0;
      return paintings > 0;
    });
    assert(isPainted, 'The input did not make the sheet paint.');
    return (await this.#busyMs()) - before;
  }

  async #busyMs(): Promise<number> {
    const { metrics } = await this.#session.send('Performance.getMetrics');
    const busy = metrics.find(({ name }) => name === 'TaskDuration');
    assert(busy, 'The browser does not tell the time of its tasks.');
    return busy.value * 1000;
  }
}
