// `npm test`: install, build and run the tests. Arguments go to vitest.
import { join } from 'node:path';
import { prepare } from './setup/prepare.js';
import { handOver, root } from './setup/runtime.js';
import { ensureTestPrograms } from './setup/test-programs.js';

ensureTestPrograms();
await prepare({ build: true, report: console.error });
handOver(join(root, 'node_modules/vitest/vitest.mjs'), ['run', ...process.argv.slice(2)]);
