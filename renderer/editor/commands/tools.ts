import { TOOL_KEYS, TOOLS } from '../../sheet/tools.ts';
import type { Command } from './command.ts';

export const TOOL_COMMANDS: Command[] = TOOLS.map((tool) => ({
  label: `tool.${tool}`,
  keys: [TOOL_KEYS[tool]],
  scope: 'sheet',
  run: ({ board }) => board.chooseTool(tool),
}));
