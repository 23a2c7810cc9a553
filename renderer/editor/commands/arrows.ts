// The keys that do the pointer's work. With a selection they move it; otherwise they move the cursor.
import { stepRows } from '../../../shared/edits/relocate.ts';
import { resizeItems, shiftItems } from '../../../shared/edits/shift.ts';
import { MINUTE } from '../../../shared/time/clock.ts';
import { pressAtCursor } from '../../sheet/gestures/start.ts';
import type { Editor } from '../editor.svelte.ts';
import { type Command, hasSelection } from './command.ts';

const wayOf = (key = ''): 1 | -1 => (/Left|Up/.test(key) ? -1 : 1);
const secondsOf = (key = ''): number => wayOf(key) * MINUTE * (key.includes('Shift') ? 10 : 1);
const movesSelection = (editor: Editor): boolean => hasSelection(editor) && editor.board.tool === 'select';

function nudge(editor: Editor, key?: string): void {
  if (!movesSelection(editor)) return editor.board.moveCursor(secondsOf(key), 0);
  editor.commit(shiftItems(editor.plan, editor.selection, secondsOf(key)));
  editor.board.revealSelection();
}

export const ARROW_COMMANDS: Command[] = [
  { label: 'command.nudge', keys: ['ArrowLeft', 'ArrowRight'], shownAs: '← →', scope: 'canvas', run: nudge },
  {
    label: 'command.nudgeTen',
    keys: ['Shift+ArrowLeft', 'Shift+ArrowRight'],
    shownAs: 'Shift+← →',
    scope: 'canvas',
    run: nudge,
  },
  {
    label: 'command.stepLine',
    keys: ['ArrowUp', 'ArrowDown'],
    shownAs: '↑ ↓',
    scope: 'canvas',
    run: (editor, key) => {
      const { board, plan, selection } = editor;
      if (!movesSelection(editor)) return board.moveCursor(0, wayOf(key));
      editor.commit(stepRows(plan, selection, [...board.layout.byKey.keys()], wayOf(key)));
      board.revealSelection();
    },
  },
  {
    label: 'command.stretch',
    keys: ['Ctrl+ArrowLeft', 'Ctrl+ArrowRight', 'Ctrl+Shift+ArrowLeft', 'Ctrl+Shift+ArrowRight'],
    shownAs: 'Ctrl+← →',
    scope: 'canvas',
    isEnabled: hasSelection,
    run: (editor, key) => editor.commit(resizeItems(editor.plan, editor.selection, 'end', secondsOf(key))),
  },
  {
    label: 'command.press',
    keys: ['Enter'],
    scope: 'canvas',
    run: (editor) => (movesSelection(editor) ? editor.board.focusPanel() : pressAtCursor(editor)),
  },
  {
    label: 'command.cancel',
    keys: ['Escape'],
    scope: 'sheet',
    run: (editor) => {
      const { board } = editor;
      if (board.isBusy) board.cancelGesture();
      else if (board.tool !== 'select') board.tool = 'select';
      else editor.select([]);
    },
  },
];
