import assert from 'node:assert/strict';
import type { CDPSession, Page } from 'playwright-core';

type Watched = typeof globalThis & {
  /** Waits until the sheet has been painted, if `mustPaint`, and then for `frames` more. Tells whether it was. */
  watchSheet(mustPaint: boolean, frames: number): Promise<boolean>;
};

/** Runs in the page. Every painting of the sheet begins by asking for the canvas's context. */
function installWatch(canvas: HTMLCanvasElement): void {
  const getContext = canvas.getContext.bind(canvas);
  let isPainted = false;
  canvas.getContext = ((...args: Parameters<typeof getContext>) => {
    isPainted = true;
    return getContext(...args);
  }) as typeof getContext;
  // The schematic of the Routes view is moved by one attribute.
  new MutationObserver((changes) => (isPainted ||= changes.some(({ target }) => target instanceof SVGElement))).observe(
    document.body,
    {
      subtree: true,
      attributeFilter: ['style'],
    },
  );
  (globalThis as Watched).watchSheet = async (mustPaint, frames) => {
    for (let waited = 0; mustPaint && !isPainted && waited < 60; waited++) await new Promise(requestAnimationFrame);
    for (let frame = 0; frame < frames; frame++) await new Promise(requestAnimationFrame);
    if (mustPaint && !canvas.isConnected) await new Promise(requestAnimationFrame);
    // The canvas is rastered at the end of the frame's task, after its callbacks.
    await new Promise((resolve) => setTimeout(resolve));
    const wasPainted = isPainted;
    isPainted = false;
    return wasPainted;
  };
}

/** Times the window's answer to input by Chromium's own account of its main thread. */
export class FrameTimer {
  readonly #session: CDPSession;

  private constructor(session: CDPSession) {
    this.#session = session;
  }

  static async attach(page: Page): Promise<FrameTimer> {
    const session = await page.context().newCDPSession(page);
    // The thread's own clock, which stands still while the machine runs something else.
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    await page.locator('.day canvas').evaluate(installWatch);
    return new FrameTimer(session);
  }

  /** Lets earlier input have its frames, so that they are not taken for the next one's. */
  async settle(): Promise<void> {
    await this.#watch(false, 5);
  }

  /**
   * Milliseconds in all tasks of the main thread, from before `input` to the end of the frame that paints the sheet:
   * events, script, style, layout, paint, the canvas's raster and garbage collection. Idle time is left out, and
   * so is the time spent answering this timer's own questions.
   */
  async time(input: () => Promise<void>): Promise<number> {
    const before = await this.#busyMs();
    await input();
    assert(await this.#watch(true, 0), 'The input did not make the sheet paint.');
    return (await this.#busyMs()) - before;
  }

  /** Not `page.evaluate`, whose own script would be timed with the frame. */
  async #watch(mustPaint: boolean, frames: number): Promise<boolean> {
    const expression = `watchSheet(${mustPaint}, ${frames})`;
    const { result } = await this.#session.send('Runtime.evaluate', { expression, awaitPromise: true });
    return result.value === true;
  }

  async #busyMs(): Promise<number> {
    const { metrics } = await this.#session.send('Performance.getMetrics');
    const [busy, own] = ['TaskDuration', 'DevToolsCommandDuration'].map((key) =>
      metrics.find(({ name }) => name === key),
    );
    assert(busy && own, 'The browser does not tell the time of its tasks.');
    return (busy.value - own.value) * 1000;
  }
}
