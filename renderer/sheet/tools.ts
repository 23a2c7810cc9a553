import { canDrawOn } from '../../shared/edits/propose/operation.ts';
import { TRAIN_FORMS, type TrainForm } from '../../shared/edits/propose/train.ts';
import { type RowKey, typeOf } from '../../shared/plan/item.ts';
import { OPERATION_KINDS } from '../../shared/plan/vocabulary.ts';

export const TOOL_GROUPS = [['select'], TRAIN_FORMS, OPERATION_KINDS, ['note']] as const;
export const TOOLS = TOOL_GROUPS.flat();
export type Tool = (typeof TOOLS)[number];
export type DrawingTool = Exclude<Tool, 'select'>;

/** The letters are those of the Romanian names, in both languages. */
export const TOOL_KEYS: Record<Tool, string> = {
  select: 'V',
  passenger: '1',
  parcel: '2',
  transit: '3',
  'to-break-up': '4',
  formed: '5',
  process: 'P',
  breakup: 'D',
  makeup: 'C',
  shunt: 'M',
  'light-run': 'I',
  hostile: 'O',
  water: 'A',
  service: 'E',
  'crew-change': 'S',
  closure: 'X',
  note: 'N',
};

export function isTrainTool(tool: Tool): tool is TrainForm {
  return (TRAIN_FORMS as readonly string[]).includes(tool);
}

export function worksOn(tool: DrawingTool, row: RowKey): boolean {
  return tool === 'note' || (isTrainTool(tool) ? typeOf(row) === 'line' : canDrawOn(tool, row));
}
