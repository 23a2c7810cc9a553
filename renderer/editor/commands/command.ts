import type { Component } from 'svelte';
import type { MessageKey } from '../../../shared/messages/index.ts';
import type { Editor } from '../editor.svelte.ts';

/** Declared once, for the keyboard, the menus, the buttons and the list of shortcuts. */
export interface Command {
  label: MessageKey;
  icon?: Component;
  /** As `keyOf` writes them. The first is the one shown. */
  keys?: [string, ...string[]];
  /** For the list, where one command answers to several keys. */
  shownAs?: string;
  /** `sheet` works in the Sheet view; `canvas` only while the sheet itself has the focus, since buttons use its keys. */
  scope?: 'sheet' | 'canvas';
  isEnabled?(editor: Editor): boolean;
  run(editor: Editor, key?: string): unknown;
}

/** `Ctrl+Shift+Z`. Shift is left out of a sign such as `?` or `+`, which some keyboards need it for. */
export function keyOf({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  const isSign = key.length === 1 && key.toLowerCase() === key.toUpperCase();
  const name = altKey && code.startsWith('Digit') ? code.slice(5) : key.length === 1 ? key.toUpperCase() : key;
  return `${ctrlKey || metaKey ? 'Ctrl+' : ''}${altKey ? 'Alt+' : ''}${shiftKey && !isSign ? 'Shift+' : ''}${name}`;
}

const SIGNS: Record<string, string> = { Escape: 'Esc', Delete: 'Del' };

export function keyName(key: string): string {
  return key.replace(/\w+$/, (name) => SIGNS[name] ?? name);
}

export const hasSelection = (editor: Editor): boolean => editor.selection.length > 0;
