// Commands on the selection.
import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
import Copy from '@lucide/svelte/icons/copy';
import CopyPlus from '@lucide/svelte/icons/copy-plus';
import Lock from '@lucide/svelte/icons/lock';
import Repeat from '@lucide/svelte/icons/repeat';
import Scissors from '@lucide/svelte/icons/scissors';
import Trash from '@lucide/svelte/icons/trash-2';
import Workflow from '@lucide/svelte/icons/workflow';
import { pasteAt, startOf } from '../../../shared/edits/copy.ts';
import { type Items, itemsOf, keysOf, withLinkedWork } from '../../../shared/edits/items.ts';
import { lockStateOf, setLocked } from '../../../shared/edits/locks.ts';
import { addChains } from '../../../shared/edits/propose/chain.ts';
import { removeItems } from '../../../shared/edits/remove.ts';
import type { RowKey } from '../../../shared/plan/item.ts';
import { HOUR, MINUTE } from '../../../shared/time/clock.ts';
import { t } from '../../app/language.svelte.ts';
import { tell } from '../../app/questions.svelte.ts';
import type { Editor } from '../editor.svelte.ts';
import { type Command, hasSelection } from './command.ts';

/** It outlives the editor, so that work can be carried from one variant to another. */
let clipboard: Items | undefined;

const selected = ({ plan, selection }: Editor): Items => itemsOf(plan, withLinkedWork(plan, selection));

function place(editor: Editor, items: Items, seconds: number, row?: RowKey): void {
  editor.add(pasteAt(editor.plan, items, seconds, row));
  editor.board.revealSelection();
}

export const CHAIN: Command = {
  label: 'command.chain',
  icon: Workflow,
  keys: ['L'],
  scope: 'sheet',
  isEnabled: ({ plan, selection }) => itemsOf(plan, selection).trains.some(({ type }) => type === 'freight'),
  run: (editor) => {
    const count = editor.plan.operations.length;
    editor.commit(addChains(editor.plan, itemsOf(editor.plan, editor.selection).trains).plan);
    editor.board.revealSelection();
    tell(t('command.chain.done', { count: Math.max(0, editor.plan.operations.length - count) }));
  },
};

export const DELETE: Command = {
  label: 'action.delete',
  icon: Trash,
  keys: ['Delete', 'Backspace'],
  scope: 'sheet',
  isEnabled: hasSelection,
  run: (editor) => editor.commit(removeItems(editor.plan, editor.selection), []),
};

export const DUPLICATE: Command = {
  label: 'command.duplicate',
  icon: CopyPlus,
  keys: ['Ctrl+D'],
  scope: 'sheet',
  isEnabled: hasSelection,
  run: (editor) => place(editor, selected(editor), HOUR),
};

export const REPEAT: Command = {
  label: 'command.repeat',
  icon: Repeat,
  keys: ['R'],
  scope: 'sheet',
  isEnabled: hasSelection,
  run: (editor) => (editor.dialog = 'repeat'),
};

export const LOCK: Command = {
  label: 'lock.command',
  icon: Lock,
  keys: ['Ctrl+L'],
  scope: 'sheet',
  isEnabled: ({ plan, selection }) => lockStateOf(plan, selection) !== undefined,
  run: (editor) => {
    const { plan, selection } = editor;
    editor.replace(setLocked(plan, selection, lockStateOf(plan, selection) !== 'locked'));
  },
};

export const EDIT_COMMANDS: Command[] = [
  CHAIN,
  LOCK,
  {
    label: 'command.cut',
    icon: Scissors,
    keys: ['Ctrl+X'],
    scope: 'sheet',
    isEnabled: hasSelection,
    run: (editor) => {
      clipboard = selected(editor);
      DELETE.run(editor);
    },
  },
  {
    label: 'command.copy',
    icon: Copy,
    keys: ['Ctrl+C'],
    scope: 'sheet',
    isEnabled: hasSelection,
    run: (editor) => (clipboard = selected(editor)),
  },
  {
    label: 'command.paste',
    icon: ClipboardPaste,
    keys: ['Ctrl+V'],
    scope: 'sheet',
    run: (editor) => {
      const { cursor } = editor.board;
      if (!clipboard) return;
      const seconds = cursor ? Math.round((cursor.at - startOf(clipboard)) / MINUTE) * MINUTE : HOUR;
      place(editor, clipboard, seconds, cursor?.row);
    },
  },
  DUPLICATE,
  REPEAT,
  DELETE,
  { label: 'command.selectAll', keys: ['Ctrl+A'], scope: 'sheet', run: (editor) => editor.select(keysOf(editor.plan)) },
];
