// The gestures that are timed, made with real mouse input. Each gives the milliseconds of its frames.
import assert from 'node:assert/strict';
import type { StoredPlan } from '../../shared/api.ts';
import { shiftItems } from '../../shared/edits/shift.ts';
import { firstTimeOf } from '../../shared/plan/facts.ts';
import { trainKey } from '../../shared/plan/item.ts';
import { readPlan } from '../../shared/plan/read.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { writePlan } from '../../shared/plan/write.ts';
import type { Place, User } from '../support/user.ts';
import type { FrameTimer } from './frame-timer.ts';

const STEPS = 100;

/** Scroll position and extent, which every pan or zoom must change. */
function viewOf({ page }: User): Promise<string> {
  // Not through a locator, whose search by role leaves garbage that the next frame would be charged for.
  return page.evaluate(() => {
    const { scrollLeft, scrollTop, scrollWidth } = document.querySelector('[role=application]') as HTMLElement;
    return [scrollLeft, scrollTop, scrollWidth].join();
  });
}

async function savedPlan(user: User): Promise<Plan> {
  await user.saved();
  const { text, name } = await user.page.evaluate(async (): Promise<StoredPlan> => {
    const response = await fetch(`api/plans/${location.hash.split('/').at(-1)}`);
    return response.json();
  });
  return readPlan(text, name);
}

function assertTrainMoved(before: Plan, after: Plan): void {
  const shifts = after.trains.map((train, n) => firstTimeOf(train) - firstTimeOf(before.trains[n] ?? train));
  const index = shifts.findIndex((seconds) => seconds !== 0);
  const train = before.trains[index];
  assert(train, 'The drag did not move a train.');
  assert(
    before.operations.some((operation) => operation.train === train.id),
    'The train has no linked work.',
  );
  const expected = shiftItems(before, [trainKey(train)], shifts[index] ?? 0);
  assert(writePlan(after) === writePlan(expected), 'The drag did not take the linked work along.');
}

/** Drags the train at `place` to and fro, by more than a minute at each step, drops it and takes the edit back. */
export async function dragTrain(user: User, timer: FrameTimer, place: Place): Promise<number[]> {
  const { mouse } = user.page;
  const [plan, figures] = [await savedPlan(user), await user.figures()];
  await user.grab(place);
  const { x, y } = await user.pixelOf(place);
  await timer.settle();
  const frames: number[] = [];
  for (let step = 1; step <= STEPS; step++) {
    const away = 6 * (step <= 60 ? step : 120 - step);
    frames.push(await timer.time(() => mouse.move(x + away, y)));
  }
  assert.notDeepEqual(await user.figures(), figures, 'The figures did not follow the drag.');
  await mouse.up();
  assertTrainMoved(plan, await savedPlan(user));
  await user.press('Control+Z');
  await user.saved();
  return frames;
}

async function timeViews(user: User, timer: FrameTimer, input: (step: number) => Promise<void>): Promise<number[]> {
  const frames: number[] = [];
  let view = await viewOf(user);
  await timer.settle();
  for (let step = 1; step <= STEPS; step++) {
    frames.push(await timer.time(() => input(step)));
    const moved = await viewOf(user);
    assert.notEqual(moved, view, 'The view did not move.');
    view = moved;
  }
  return frames;
}

async function pointAtMiddle({ page, sheet }: User): Promise<{ x: number; y: number }> {
  const area = await sheet.boundingBox();
  assert(area, 'The sheet is not shown.');
  const middle = { x: area.x + area.width / 2, y: area.y + area.height / 2 };
  await page.mouse.move(middle.x, middle.y);
  return middle;
}

/** Pulls the sheet with the middle button, from its first row to its last. */
export async function pan(user: User, timer: FrameTimer): Promise<number[]> {
  const { mouse } = user.page;
  const reach = await user.sheet.evaluate((sheet) => {
    sheet.scrollTo(0, 0);
    return { x: sheet.scrollWidth - sheet.clientWidth, y: sheet.scrollHeight - sheet.clientHeight };
  });
  await user.frame();
  const { x, y } = await pointAtMiddle(user);
  await mouse.down({ button: 'middle' });
  const frames = await timeViews(user, timer, (step) =>
    mouse.move(x - (reach.x * step) / STEPS, y - (reach.y * step) / STEPS),
  );
  await mouse.up({ button: 'middle' });
  return frames;
}

/** From the whole day in to past the working scale and out again, twice, with Ctrl and the wheel. */
export async function zoom(user: User, timer: FrameTimer): Promise<number[]> {
  const { mouse, keyboard } = user.page;
  await pointAtMiddle(user);
  await keyboard.down('Control');
  const frames = await timeViews(user, timer, (step) => mouse.wheel(0, (step - 1) % 50 < 25 ? -13 : 13));
  await keyboard.up('Control');
  return frames;
}

/** Pulls the schematic of the Routes view to and fro, and then zooms it in and out. */
export async function panSchematic(user: User, timer: FrameTimer): Promise<number[]> {
  const { mouse } = user.page;
  await user.press('Escape');
  await user.view('Parcursuri');
  const { x, y } = await pointAtMiddle(user);
  const frames: number[] = [];
  const pose = (): Promise<string> =>
    user.sheet.evaluate(
      (it) => it.querySelector('svg')?.style.cssText + String(it.querySelector('g')?.getAttribute('transform')),
    );
  const time = async (input: () => Promise<void>): Promise<void> => {
    const before = await pose();
    frames.push(await timer.time(input));
    assert.notEqual(await pose(), before, 'The view did not move.');
  };
  await timer.settle();
  await mouse.down();
  for (let step = 1; step <= STEPS / 2; step++) await time(() => mouse.move(x + 4 * step, y + step));
  await mouse.up();
  for (let step = 0; step < STEPS / 2; step++) await time(() => mouse.wheel(0, step < STEPS / 4 ? -8 : 8));
  return frames;
}
