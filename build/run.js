// `run.js [--build] [TOOL_OR_SCRIPT ARGS…]`: runs a development tool or a TypeScript file once its set-up is done.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { prepare } from './setup/prepare.js';
import { handOver, root } from './setup/runtime.js';

const build = process.argv[2] === '--build';
const [tool, ...args] = process.argv.slice(build ? 3 : 2);
await prepare({ build });

if (tool?.endsWith('.ts')) handOver(join(root, tool), args);
else if (tool) {
  const folder = join(root, 'node_modules', tool === 'tsc' ? 'typescript' : tool);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  handOver(join(folder, bin[tool] ?? bin), args);
}
