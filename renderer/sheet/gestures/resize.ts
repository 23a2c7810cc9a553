import { endsOf, itemsOf } from '../../../shared/edits/items.ts';
import { setOperationLine } from '../../../shared/edits/operations.ts';
import { type Edge, resizeItems } from '../../../shared/edits/shift.ts';
import { idOf } from '../../../shared/plan/item.ts';
import { fromMm, toMm } from '../../../shared/sheet/geometry.ts';
import type { Hit } from '../../../shared/sheet/hit.ts';
import { offset, until } from '../../../shared/time/clock.ts';
import type { Editor } from '../../editor/editor.svelte.ts';
import { commitPreview, type Gesture, type Pointer, REACH_PIXELS, snapperFor, timesOf } from './gesture.ts';

/** A sign narrower than this many pixels would be all edge, and could not be moved. */
export const LEAST_RESIZABLE = 18;

/** The end of the item that the pointer is on, if it is on one. */
export function edgeAt({ plan, board }: Editor, { x, y }: Pointer, { owner, shape }: Hit): Edge | undefined {
  const { kx, ky } = board.camera;
  const ends = endsOf(itemsOf(plan, [owner.item]))[0];
  if (!ends || shape.type === 'text' || owner.part === 'derived') return undefined;
  const isRun = owner.part === 'run';
  if (!isRun && toMm(until(...ends)) * kx < LEAST_RESIZABLE) return undefined;
  const index = ends.findIndex(
    (time, n) =>
      Math.abs(toMm(offset(time, fromMm(x)))) * kx <= REACH_PIXELS &&
      (!isRun || Math.abs((shape.points[2 * n + 1] ?? 0) - y) * ky <= 2 * REACH_PIXELS),
  );
  return owner.part === 'wagons' ? undefined : (['start', 'end'] as const)[index];
}

/** The end of a run can also be taken to another line. */
export function resize(editor: Editor, start: Pointer, { owner }: Hit, edge: Edge): Gesture {
  const { plan, board } = editor;
  const keys = [owner.item];
  editor.select(keys);
  const time = endsOf(itemsOf(plan, keys))[0]?.[edge === 'start' ? 0 : 1] ?? 0;
  const snap = snapperFor(editor, [time], keys);
  let placed = plan;
  return {
    move(pointer) {
      const { row, x } = pointer;
      if (owner.part === 'run' && row?.line) {
        placed =
          row.key === start.row?.key
            ? plan
            : setOperationLine(plan, idOf(owner.item), edge === 'start' ? 'from' : 'to', row.id);
      }
      editor.showPreview(resizeItems(placed, keys, edge, snap(fromMm(x - start.x), pointer, (row ?? start.row)?.key)));
      board.readout = timesOf(editor, owner.item);
    },
    end: () => commitPreview(editor),
  };
}
