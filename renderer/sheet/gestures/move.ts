import { endsOf, itemsOf, withLinkedWork } from '../../../shared/edits/items.ts';
import { otherEnds, relocate, stepRows } from '../../../shared/edits/relocate.ts';
import { shiftItems } from '../../../shared/edits/shift.ts';
import { typeOf } from '../../../shared/plan/item.ts';
import { fromMm } from '../../../shared/sheet/geometry.ts';
import type { Hit } from '../../../shared/sheet/hit.ts';
import { rowAt } from '../../../shared/sheet/layout.ts';
import { toMinutes } from '../../../shared/time/clock.ts';
import { t } from '../../app/language.svelte.ts';
import type { Editor } from '../../editor/editor.svelte.ts';
import { signedChange } from '../../ui/signed-change.ts';
import { commitPreview, type Gesture, type Pointer, snapperFor, timesOf } from './gesture.ts';

/** A hand that drags to another line wavers by this many pixels without meaning to change the time. */
const WAVER = 8;

export function move(editor: Editor, start: Pointer, { owner, shape }: Hit): Gesture {
  const { board, plan } = editor;
  const { item } = owner;
  const wasSelected = editor.selection.includes(item);
  if (!wasSelected) editor.select(start.isAdding ? [...editor.selection, item] : [item]);
  const keys = editor.selection;
  const items = new Set(withLinkedWork(plan, keys));
  const snap = snapperFor(editor, endsOf(itemsOf(plan, [item])).flat(), [...items]);
  const { layout } = board;
  // A run crosses rows and belongs to none of them; its ends are what moves it to other lines.
  const from = owner.part === 'run' ? undefined : rowAt(layout, (shape.top + shape.bottom) / 2);
  const alike = layout.rows
    .filter(({ type }) => typeOf(item) === 'note' || type === (from?.type === 'unplaced' ? 'line' : from?.type))
    .map(({ key }) => key);
  const barred = from && keys.length === 1 ? otherEnds(plan, keys, from.key) : [];
  let to = from?.key;

  return {
    move({ x, row, ...keysHeld }) {
      const isOpen = row && alike.includes(row.key) && !barred.includes(row.key);
      if (row && from && (isOpen || row.key === from.key)) to = row === start.row ? from.key : row.key;
      const isSteady = to !== from?.key && Math.abs(x - start.x) * board.camera.kx < WAVER;
      const seconds = isSteady ? 0 : snap(fromMm(x - start.x), { x, row, ...keysHeld }, to);
      let moved = plan;
      if (from && to && to !== from.key) {
        moved =
          keys.length > 1 && from.type === 'line'
            ? stepRows(plan, keys, [...layout.byKey.keys()], alike.indexOf(to) - alike.indexOf(from.key))
            : relocate(plan, keys, from.key, to);
      }
      editor.showPreview(shiftItems(moved, keys, seconds));
      board.slide = { items, seconds, row: to };
      const shift = signedChange(0, toMinutes(seconds), seconds % 60 === 0 ? 0 : 1);
      board.readout = [timesOf(editor, item), shift && `${shift} ${t('unit.minutes')}`].filter(Boolean).join(' · ');
    },
    end(wasDragged) {
      if (wasDragged) commitPreview(editor);
      else if (!start.isAdding) editor.select([item]);
      else if (wasSelected) editor.select(keys.filter((key) => key !== item));
      if (!wasDragged && editor.panel) editor.panel = 'selection';
    },
  };
}
