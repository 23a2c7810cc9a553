// The large plan in the built application.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launch } from '../support/app.ts';
import { type Place, User } from '../support/user.ts';
import { FrameTimer } from './frame-timer.ts';
import { dragTrain, pan, zoom } from './gestures.ts';

/** The entry of a train whose linked work runs over the hump to six sorting lines. */
const TRAIN: Place = ['09:35', 'XA1'];

/** Each session starts the application anew, with an empty library. */
async function inSession<T>(text: string, use: (user: User, file: string) => Promise<T>): Promise<T> {
  const dataFolder = mkdtempSync(join(tmpdir(), 'pgl-bench-'));
  try {
    const file = join(dataFolder, 'large.pgl');
    writeFileSync(file, text);
    const app = await launch({ dataFolder });
    try {
      const result = await use(new User(app.page), file);
      assert.deepEqual(app.faults, []);
      return result;
    } finally {
      await app.close();
    }
  } finally {
    rmSync(dataFolder, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** From the choice of the file, through its storing in the library, until the sheet is painted and has the keys. */
async function open(user: User, file: string): Promise<number> {
  const { page } = user;
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), user.click(/^Deschide un fișier/)]);
  const start = performance.now();
  await chooser.setFiles(file);
  await page.waitForFunction(() => document.activeElement?.role === 'application');
  await user.frame();
  return performance.now() - start;
}

export interface WindowTimes {
  opens: number[];
  /** For each gesture, the times of its frames. */
  drags: number[][];
  pans: number[][];
}

export async function timeWindow(
  text: string,
  more?: (user: User, timer: FrameTimer) => Promise<number[]>,
): Promise<WindowTimes> {
  const opens = [await inSession(text, open), await inSession(text, open)];
  return inSession(text, async (user, file) => {
    opens.push(await open(user, file));
    const timer = await FrameTimer.attach(user.page);
    const drags = [await dragTrain(user, timer, TRAIN)];
    const pans = [await pan(user, timer)];

    await user.press('f');
    await user.frame();
    const isWholeDay = await user.sheet.evaluate(({ scrollWidth, clientWidth }) => scrollWidth <= clientWidth);
    assert(isWholeDay, 'The whole day is not in view.');
    pans.push(await pan(user, timer));
    drags.push(await dragTrain(user, timer, TRAIN));
    pans.push(await zoom(user, timer));
    if (more) pans.push(await more(user, timer));
    return { opens, drags, pans };
  });
}
