import type { MessageKey } from '../../../shared/messages/index.ts';
import { t } from '../../app/language.svelte.ts';
import { reasonOf, tell } from '../../app/questions.svelte.ts';
import type { MenuItem } from '../../ui/types.ts';
import type { Editor } from '../editor.svelte.ts';
import { ARROW_COMMANDS } from './arrows.ts';
import { type Command, keyName, keyOf } from './command.ts';
import { EDIT_COMMANDS } from './edit.ts';
import { NAVIGATION_COMMANDS } from './navigation.ts';
import { DRAFT, PLAN_COMMANDS, REDO, HELP, UNDO } from './plan.ts';
import { TOOL_COMMANDS } from './tools.ts';

export const COMMAND_GROUPS: { title: MessageKey; commands: Command[] }[] = [
  { title: 'help.tools', commands: TOOL_COMMANDS },
  { title: 'help.edit', commands: [UNDO, REDO, DRAFT, ...EDIT_COMMANDS, ...ARROW_COMMANDS] },
  { title: 'help.navigation', commands: [...NAVIGATION_COMMANDS, ...PLAN_COMMANDS, HELP] },
];

/** An edit that is refused says why and changes nothing. */
export function attempt(action: () => unknown): void {
  try {
    action();
  } catch (error) {
    tell(reasonOf(error));
  }
}

export function menuItemOf(editor: Editor, command: Command): MenuItem {
  const { label, icon, keys } = command;
  const isDisabled = command.isEnabled?.(editor) === false;
  return {
    label: t(label),
    icon,
    keys: keys && keyName(keys[0]),
    isDisabled,
    run: () => attempt(() => command.run(editor)),
  };
}

export function menuOf(editor: Editor, commands: Command[]): MenuItem[] {
  return commands.map((command) => menuItemOf(editor, command));
}

export function runKey(editor: Editor, event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  const key = keyOf(event);
  if (event.defaultPrevented || document.querySelector('[role=dialog], [role=menu]')) return;
  if (editor.board.isBusy && key !== 'Escape') return;
  // A field keeps the keys that write in it or undo what was written.
  const isTyping = target.matches('input:not([type=checkbox]), textarea') && !/^(Alt\+\d|F\d|Ctrl\+[SF])$/.test(key);
  if (isTyping || (target.matches('select') && !/^(Ctrl\+|Alt\+|F\d)/.test(key))) return;

  const isOnSheet = editor.view === 'sheet';
  const isOnCanvas = isOnSheet && (target === document.body || target === editor.board.element);
  const command = COMMAND_GROUPS.flatMap(({ commands }) => commands).find(
    ({ keys, scope }) => keys?.includes(key) && (scope === 'canvas' ? isOnCanvas : !scope || isOnSheet),
  );
  if (!command) return;
  event.preventDefault();
  if (command.isEnabled?.(editor) !== false) attempt(() => command.run(editor, key));
}
