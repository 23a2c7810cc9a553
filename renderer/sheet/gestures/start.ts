// Which gesture a press begins.
import { fromMm, toMm } from '../../../shared/sheet/geometry.ts';
import { wrap } from '../../../shared/time/clock.ts';
import type { Editor } from '../../editor/editor.svelte.ts';
import type { Cursor } from '../board.svelte.ts';
import { findingsAt } from '../paint/markers.ts';
import { boxSelect } from './box-select.ts';
import { draw } from './draw.ts';
import { type Gesture, hitAt, type Pointer, snapperFor } from './gesture.ts';
import { move } from './move.ts';
import { edgeAt, resize } from './resize.ts';

export function cursorAt(editor: Editor, pointer: Pointer): Cursor | undefined {
  const row = pointer.row?.key;
  const isFree = pointer.isFree || editor.board.tool === 'select';
  const snapped = snapperFor(editor, [0], [])(fromMm(pointer.x), { ...pointer, isFree }, isFree ? undefined : row);
  return row && { at: wrap(snapped), row, isByKeys: false };
}

export function startGesture(editor: Editor, pointer: Pointer): Gesture | undefined {
  const { board } = editor;
  const { camera, tool } = board;
  if (tool !== 'select') {
    const cursor = cursorAt(editor, pointer);
    return cursor && draw(editor, tool, cursor, pointer.x);
  }
  const [finding] = findingsAt(editor.settled.findings, board.layout, camera, camera.x(pointer.x), camera.y(pointer.y));
  if (finding) {
    editor.panel = 'findings';
    board.showFinding(finding);
    return undefined;
  }
  const hit = hitAt(editor, pointer);
  if (!hit) return boxSelect(editor, pointer);
  const edge = pointer.isAdding ? undefined : edgeAt(editor, pointer, hit);
  return edge ? resize(editor, pointer, hit, edge) : move(editor, pointer, hit);
}

/** Enter does at the keyboard's cursor what a click would do there. */
export function pressAtCursor(editor: Editor): void {
  const { board } = editor;
  const { cursor, tool } = board;
  const row = cursor && board.layout.byKey.get(cursor.row);
  if (!cursor || !row) return board.moveCursor(0, 0);
  try {
    const pointer = { x: toMm(cursor.at), y: row.base - 1, row, isAdding: false, isFree: true };
    (tool === 'select' ? startGesture(editor, pointer) : draw(editor, tool, cursor))?.end(false);
  } finally {
    board.endGesture();
  }
}
