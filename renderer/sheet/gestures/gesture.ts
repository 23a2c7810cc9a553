import { endsOf, itemsOf } from '../../../shared/edits/items.ts';
import { neighbourEnds, snapDistance } from '../../../shared/edits/snap.ts';
import type { ItemKey, RowKey } from '../../../shared/plan/item.ts';
import { fromMm } from '../../../shared/sheet/geometry.ts';
import { type Hit, hitTest } from '../../../shared/sheet/hit.ts';
import type { Row } from '../../../shared/sheet/layout.ts';
import { formatClock, MINUTE, type Time, toMinutes, until } from '../../../shared/time/clock.ts';
import { t } from '../../app/language.svelte.ts';
import type { Editor } from '../../editor/editor.svelte.ts';
import { TEXT_SCALE } from '../paint/day.ts';

export interface Pointer {
  /** Millimetres on the sheet. Past an edge, x goes on into the day before or after. */
  x: number;
  y: number;
  row: Row | undefined;
  /** Shift or Ctrl: adds to the selection. */
  isAdding: boolean;
  /** Alt: neighbours' ends do not attract. */
  isFree: boolean;
}

/** Each move works from the plan as it was when the gesture began, so that nothing builds up and Esc leaves no trace. */
export interface Gesture {
  move(pointer: Pointer): void;
  end(wasDragged: boolean): void;
}

export const REACH_PIXELS = 5;
const MOST_SNAP = 3 * MINUTE;

export function hitAt({ board: { sheet, camera } }: Editor, { x, y }: Pointer): Hit | undefined {
  return hitTest(sheet, x, y, REACH_PIXELS / camera.kx, REACH_PIXELS / camera.ky, camera.kx >= TEXT_SCALE);
}

export type Snapper = (seconds: number, pointer: Pointer, row: RowKey | undefined) => number;

/** Rounds the distance by which `ends` are moved, for the items `moving`. */
export function snapperFor(editor: Editor, ends: readonly Time[], moving: readonly ItemKey[]): Snapper {
  const { timeline } = editor.settled;
  const byRow = new Map<RowKey | undefined, Time[]>();
  return (seconds, { isFree }, row) => {
    if (!byRow.has(row)) byRow.set(row, neighbourEnds(timeline, row, moving));
    const reach = isFree ? 0 : Math.min(MOST_SNAP, fromMm(REACH_PIXELS / editor.board.camera.kx));
    return snapDistance(seconds, ends, byRow.get(row) ?? [], reach);
  };
}

/** "08:30 – 08:50 (20 min)", for the item as the gesture would leave it. */
export function timesOf(editor: Editor, key: ItemKey | undefined): string {
  const [from = 0, to = 0] = endsOf(itemsOf(editor.shown.plan, key ? [key] : []))[0] ?? [];
  const params = { from: formatClock(from), to: formatClock(to), minutes: toMinutes(until(from, to)) };
  return from === to ? params.from : t('summary.span', params);
}

export function commitPreview(editor: Editor): void {
  editor.commit(editor.shown.plan);
}
