// Commands that change what is seen, and never the plan.
import Maximize from '@lucide/svelte/icons/move-horizontal';
import PanelRight from '@lucide/svelte/icons/panel-right';
import ZoomIn from '@lucide/svelte/icons/zoom-in';
import ZoomOut from '@lucide/svelte/icons/zoom-out';
import { flushSync } from 'svelte';
import { endsOf, keysOf } from '../../../shared/edits/items.ts';
import { fromMm } from '../../../shared/sheet/geometry.ts';
import { type Editor, VIEWS } from '../editor.svelte.ts';
import type { Command } from './command.ts';

const ZOOM_STEP = 1.4;

export const ZOOM_COMMANDS: Command[] = [
  {
    label: 'command.zoomOut',
    icon: ZoomOut,
    keys: ['-', 'Ctrl+-'],
    scope: 'sheet',
    run: ({ board }) => board.camera.zoomBy(1 / ZOOM_STEP),
  },
  {
    label: 'command.zoomIn',
    icon: ZoomIn,
    keys: ['+', '=', 'Ctrl++', 'Ctrl+='],
    scope: 'sheet',
    run: ({ board }) => board.camera.zoomBy(ZOOM_STEP),
  },
  { label: 'command.fit', icon: Maximize, keys: ['F'], scope: 'sheet', run: ({ board }) => board.camera.toggleFit() },
];

export const TOGGLE_PANEL: Command = {
  label: 'command.panel',
  icon: PanelRight,
  keys: ['F4'],
  run: (editor) => (editor.panel = editor.panel ? undefined : 'selection'),
};

export const SHOW_FINDINGS: Command = {
  label: 'panel.findings',
  keys: ['F8'],
  run: (editor) => Object.assign(editor, { view: 'sheet', panel: 'findings' }),
};

/** Walks through everything drawn in order of time, from the selection or else from the left edge of the window. */
function selectNeighbour(editor: Editor, way: 1 | -1): void {
  const { plan, selection, board } = editor;
  const ends = endsOf({ notes: [], ...plan });
  const items = keysOf(plan).map((key, n) => ({ key, at: ends[n]?.[0] ?? 0 }));
  items.sort((a, b) => a.at - b.at);
  const current = items.findIndex(({ key }) => key === selection[0]);
  const first = items.findIndex(({ at }) => at >= fromMm(board.camera.x.invert(0)));
  const next = items.at((current < 0 ? first : current + way) % items.length);
  editor.select(next ? [next.key] : []);
  board.revealSelection();
}

export const NAVIGATION_COMMANDS: Command[] = [
  ...ZOOM_COMMANDS,
  {
    label: 'command.search',
    keys: ['Ctrl+F'],
    run: (editor) => {
      if (editor.view !== 'trains') editor.view = 'sheet';
      flushSync();
      document.querySelector<HTMLElement>('input[type=search]')?.focus();
    },
  },
  {
    label: 'command.next',
    keys: ['.', ','],
    shownAs: ', .',
    scope: 'sheet',
    run: (editor, key) => selectNeighbour(editor, key === ',' ? -1 : 1),
  },
  TOGGLE_PANEL,
  SHOW_FINDINGS,
  {
    label: 'editor.views',
    keys: ['Alt+1', 'Alt+2', 'Alt+3', 'Alt+4', 'Alt+5', 'Alt+6', 'Alt+7'],
    shownAs: 'Alt+1, 2…',
    run: (editor, key = '') => {
      // A field takes effect when it is left.
      (document.activeElement as HTMLElement | null)?.blur();
      editor.view = VIEWS[Number(key.at(-1)) - 1] ?? editor.view;
    },
  },
];
