import { shapesIn } from '../../../shared/sheet/hit.ts';
import { type Box, intersects, type Shape } from '../../../shared/sheet/shapes.ts';
import type { Editor } from '../../editor/editor.svelte.ts';
import type { Gesture, Pointer } from './gesture.ts';

/** A run that only passes through the box on its way between other lines is not wanted. */
function isCaught(shape: Shape, area: Box): boolean {
  if (shape.type === 'text' || shape.owner?.part === 'derived') return false;
  if (shape.owner?.part !== 'run') return true;
  const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = shape.points;
  const isInside = (x: number, y: number): boolean => intersects({ left: x, right: x, top: y, bottom: y }, area);
  return isInside(x1, y1) || isInside(x2, y2);
}

export function boxSelect(editor: Editor, start: Pointer): Gesture {
  const { board } = editor;
  const kept = start.isAdding ? editor.selection : [];
  return {
    move({ x, y }) {
      const area = {
        left: Math.min(x, start.x),
        right: Math.max(x, start.x),
        top: Math.min(y, start.y),
        bottom: Math.max(y, start.y),
      };
      board.marquee = area;
      const caught = shapesIn(board.sheet, area).filter(({ shape }) => isCaught(shape, area));
      editor.select([...new Set([...kept, ...caught.map(({ owner }) => owner.item)])]);
    },
    end(wasDragged) {
      if (!wasDragged) editor.select(kept);
    },
  };
}
