// `npm start`: install, build, fetch Electron where that is possible, and open the application.
import { join } from 'node:path';
import { fetchElectron } from './setup/electron-binary.js';
import { prepare } from './setup/prepare.js';
import { handOver, root } from './setup/runtime.js';

await prepare({ build: true, report: console.error });
if (process.env.PGL_HOST !== 'browser') await fetchElectron(console.error);
handOver(join(root, 'dist/cli.js'), ['open', ...process.argv.slice(2)]);
