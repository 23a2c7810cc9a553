#!/usr/bin/env node
// The `pgl` command. It prints nothing of its own, so that its output can be piped.
import { join } from 'node:path';
import { prepare } from './setup/prepare.js';
import { handOver, root } from './setup/runtime.js';

await prepare({ build: true });
handOver(join(root, 'dist/cli.js'), process.argv.slice(2));
