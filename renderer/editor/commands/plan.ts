// Commands on the plan as a whole.
import CircleHelp from '@lucide/svelte/icons/circle-question-mark';
import Copy from '@lucide/svelte/icons/copy';
import Download from '@lucide/svelte/icons/download';
import GitCompare from '@lucide/svelte/icons/git-compare';
import History from '@lucide/svelte/icons/history';
import Import from '@lucide/svelte/icons/import';
import Pencil from '@lucide/svelte/icons/pencil';
import Redo from '@lucide/svelte/icons/redo-2';
import Undo from '@lucide/svelte/icons/undo-2';
import WandSparkles from '@lucide/svelte/icons/wand-sparkles';
import { downloadPlan } from '../../app/files.ts';
import { t } from '../../app/language.svelte.ts';
import { tell } from '../../app/questions.svelte.ts';
import { importing } from '../../import/importing.svelte.ts';
import { downloadTemplate, downloadTrains } from '../../import/table-files.ts';
import { duplicatePlan, renamePlan } from '../../library/actions.ts';
import type { Command } from './command.ts';

export const UNDO: Command = {
  label: 'command.undo',
  icon: Undo,
  keys: ['Ctrl+Z'],
  isEnabled: ({ history }) => history.canUndo,
  run: (editor) => editor.undo(),
};

export const REDO: Command = {
  label: 'command.redo',
  icon: Redo,
  keys: ['Ctrl+Y', 'Ctrl+Shift+Z'],
  isEnabled: ({ history }) => history.canRedo,
  run: (editor) => editor.redo(),
};

export const HELP: Command = {
  label: 'command.help',
  icon: CircleHelp,
  keys: ['F1', '?'],
  run: (editor) => (editor.dialog = 'help'),
};

export const DRAFT: Command = {
  label: 'draft.command',
  icon: WandSparkles,
  keys: ['F9'],
  run: (editor) => (editor.plan.trains.length > 0 ? (editor.dialog = 'draft') : tell(t('draft.noTrains'))),
};

const IMPORT: Command = { label: 'import.trains', icon: Import, keys: ['Ctrl+I'], run: () => importing.start() };

export const TABLE_COMMANDS: Command[] = [
  { label: 'import.exportXlsx', icon: Download, run: ({ plan, name }) => downloadTrains(plan, name, 'xlsx') },
  { label: 'import.exportCsv', icon: Download, run: ({ plan, name }) => downloadTrains(plan, name, 'csv') },
  { label: 'import.template', icon: Download, run: downloadTemplate },
];

export const PLAN_COMMANDS: Command[] = [
  IMPORT,
  {
    label: 'library.rename',
    icon: Pencil,
    run: async (editor) => (editor.name = await renamePlan(editor.id, editor.name)),
  },
  { label: 'library.duplicate', icon: Copy, run: ({ plan, name }) => duplicatePlan(plan, name) },
  { label: 'library.revisions', icon: History, keys: ['Ctrl+S'], run: (editor) => (editor.dialog = 'revisions') },
  { label: 'library.compare', icon: GitCompare, run: (editor) => editor.compare() },
  { label: 'library.download', icon: Download, run: ({ plan, name }) => downloadPlan(plan, name) },
];
