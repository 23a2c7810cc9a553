import type { Addition } from '../../../shared/edits/change.ts';
import { addOperations } from '../../../shared/edits/operations.ts';
import { addNote } from '../../../shared/edits/propose/note.ts';
import { proposeOperation, type Stroke } from '../../../shared/edits/propose/operation.ts';
import { addTrain } from '../../../shared/edits/propose/train.ts';
import { InputError, msg } from '../../../shared/messages/index.ts';
import { idOf } from '../../../shared/plan/item.ts';
import { fromMm } from '../../../shared/sheet/geometry.ts';
import { DAY, MINUTE, wrap } from '../../../shared/time/clock.ts';
import type { Editor } from '../../editor/editor.svelte.ts';
import type { Cursor } from '../board.svelte.ts';
import { type DrawingTool, isTrainTool, worksOn } from '../tools.ts';
import { type Gesture, snapperFor, timesOf } from './gesture.ts';

/** A drag narrower than this many pixels gives no length, so that a run drawn straight down takes its norm. */
const LEAST_LENGTH = 6;

function additionOf({ plan, settled }: Editor, tool: DrawingTool, stroke: Stroke): Addition {
  const { row, at, seconds } = stroke;
  if (!worksOn(tool, row)) throw new InputError(msg('edit.wrongRow', { tool: msg(`tool.${tool}`) }));
  if (tool === 'note') return addNote(plan, row, at);
  if (isTrainTool(tool)) return addTrain(plan, tool, idOf(row), at, seconds);
  return addOperations(plan, [proposeOperation(settled.timeline, tool, stroke)]);
}

/** `startX` is where the pointer went down, of which the cursor is the snapped time. */
export function draw(editor: Editor, tool: DrawingTool, { row, at }: Cursor, startX = 0): Gesture {
  const { board } = editor;
  const snap = snapperFor(editor, [0], []);
  const isRun = tool === 'shunt' || tool === 'light-run';
  let toLine: string | undefined;
  let addition: Addition;
  const show = (stroke: Stroke): void => {
    addition = additionOf(editor, tool, stroke);
    editor.showPreview(addition.plan);
    board.readout = timesOf(editor, addition.keys[0]);
  };
  show({ row, at });

  return {
    move(pointer) {
      toLine = pointer.row?.line?.id ?? toLine;
      const isLong = Math.abs(pointer.x - startX) * board.camera.kx >= LEAST_LENGTH;
      // The cursor's time is on the clock, while the press may have been in a margin beyond midnight.
      const origin = at + DAY * Math.round((fromMm(startX) - at) / DAY);
      const length = isLong ? snap(fromMm(pointer.x), pointer, isRun ? pointer.row?.key : row) - origin : 0;
      const seconds = Math.min(Math.abs(length), DAY - MINUTE) || undefined;
      show({ row, at: wrap(at + Math.min(0, length)), seconds, toLine });
    },
    end() {
      editor.add(addition);
      // A train wants its number and a note its text.
      if (tool === 'note') board.tool = 'select';
      if (tool === 'note' || isTrainTool(tool)) board.focusPanel();
      else if (editor.panel) editor.panel = 'selection';
    },
  };
}
