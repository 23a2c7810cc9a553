// What is selected, and the path through the day that goes with it.
import { withLinkedWork } from '../../../shared/edits/items.ts';
import { idsIn } from '../../../shared/edits/change.ts';
import { withSets } from '../../../shared/edits/relocate.ts';
import { linesOf } from '../../../shared/plan/facts.ts';
import { idOf, type ItemKey, operationKey, type RowKey, rowKey, trainKey, typeOf } from '../../../shared/plan/item.ts';
import type { Plan } from '../../../shared/plan/schema.ts';
import { SIDES } from '../../../shared/plan/vocabulary.ts';
import { BAR_HEIGHT, stretches } from '../../../shared/sheet/geometry.ts';
import type { Layout } from '../../../shared/sheet/layout.ts';
import { idleSpans } from '../../../shared/timeline/duties.ts';
import type { Timeline } from '../../../shared/timeline/index.ts';
import { LEAST_RESIZABLE } from '../gestures/resize.ts';
import type { Placed } from './day.ts';
import type { Pen } from './pen.ts';

export const ACCENT = '#1763ad';
const GLOW = 'rgb(255 200 0 / 0.38)';

/** The selection with its trains' sets and work, and all that belongs to the lit row. */
export function litItems(plan: Plan, selection: readonly ItemKey[], row: RowKey | undefined): Set<ItemKey> {
  const lit = new Set(withLinkedWork(plan, withSets(plan, selection)));
  const selectedWork = idsIn(selection, 'operation');
  const [type, id] = row ? [typeOf(row), idOf(row)] : [];
  for (const operation of selectedWork.size > 0 || row ? plan.operations : []) {
    if (operation.train !== undefined && selectedWork.has(operation.id)) lit.add(`train:${operation.train}`);
    const owners =
      type === 'line' ? linesOf(operation) : type === 'locomotive' || type === 'crew' ? [operation[type]] : [];
    if (id !== undefined && owners.includes(id)) lit.add(operationKey(operation));
  }
  for (const train of type === 'line' ? plan.trains : []) {
    if (SIDES.some((side) => train[side]?.line === id)) lit.add(trainKey(train));
  }
  return lit;
}

/** Idle time belongs to no item, but without it a locomotive's path would have gaps. */
export function paintIdleGlow(pen: Pen, { lookup }: Timeline, layout: Layout, locomotive: string): void {
  pen.context.fillStyle = GLOW;
  for (const idle of idleSpans(lookup.byLocomotive.get(locomotive) ?? [])) {
    for (const key of [rowKey('line', idle.line), rowKey('locomotive', locomotive)]) {
      const row = layout.byKey.get(key);
      for (const { left, right } of row ? stretches(idle) : []) {
        pen.context.fillRect(pen.x(left), pen.y(row?.base ?? 0) - 3, pen.x(right) - pen.x(left), 6);
      }
    }
  }
}

function outline(pen: Pen, shapes: Placed[], colour: string, width: number): void {
  const { context } = pen;
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.lineJoin = 'round';
  for (const { shape, origin } of shapes) {
    if (shape.type === 'text') continue;
    context.beginPath();
    pen.trace(shape, origin);
    if (shape.ink.fill) context.closePath();
    context.stroke();
  }
  context.lineJoin = 'miter';
}

function paintHandles(pen: Pen, { shape, origin }: Placed): void {
  const isRun = shape.owner?.part === 'run';
  const isBar =
    !shape.owner?.part &&
    shape.bottom - shape.top <= BAR_HEIGHT + 0.01 &&
    pen.x(shape.right) - pen.x(shape.left) >= LEAST_RESIZABLE;
  if (shape.type === 'text' || !(isRun || (isBar && shape.ink.fill))) return;
  const middle = (shape.top + shape.bottom) / 2;
  const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = isRun ? shape.points : [shape.left, middle, shape.right, middle];
  Object.assign(pen.context, { fillStyle: '#fff', strokeStyle: ACCENT, lineWidth: 1.5 });
  for (const [x, y] of [
    [x1, y1],
    [x2, y2],
  ] as const) {
    pen.context.beginPath();
    pen.context.arc(pen.x(x), pen.y(y + origin), 3.5, 0, 2 * Math.PI);
    pen.context.fill();
    pen.context.stroke();
  }
}

export function paintHighlights(pen: Pen, lit: Placed[], selection: ReadonlySet<ItemKey>): void {
  const { context } = pen;
  const selected = lit.filter(({ shape: { owner } }) => owner && owner.part !== 'derived' && selection.has(owner.item));
  // Multiplied, so that it lies under the ink as a highlighter does.
  context.globalCompositeOperation = 'multiply';
  outline(pen, lit, GLOW, 7);
  context.fillStyle = GLOW;
  for (const { shape, origin } of lit) {
    if (shape.type !== 'text' || !shape.isKey) continue;
    const [left, top] = [pen.x(shape.left) - 2, pen.y(shape.top + origin) - 1];
    context.fillRect(left, top, pen.x(shape.right) + 2 - left, pen.y(shape.bottom + origin) + 1 - top);
  }
  context.globalCompositeOperation = 'source-over';
  outline(pen, selected, ACCENT, 2);
  if (selection.size === 1) for (const placed of selected) paintHandles(pen, placed);
  pen.forget();
}
