// Builds dist/: the command line, the Electron host and the solver at its top, the window in dist/renderer.
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';

const root = join(import.meta.dirname, '..');

await build({
  root,
  configFile: false,
  logLevel: 'warn',
  build: {
    ssr: true,
    target: 'node22',
    outDir: 'dist',
    rolldownOptions: {
      input: { cli: 'electron/cli.ts', main: 'electron/main.ts', solver: 'electron/solver/worker.ts' },
      external: ['electron'],
      // Flat, so that electron/paths.ts is one folder below the package both as source and bundled.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
// The installed solver lies outside the archive that holds the main package.json, and must still be a module.
writeFileSync(join(root, 'dist', 'package.json'), '{ "type": "module" }\n');

await build({
  root: join(root, 'renderer'),
  base: './',
  configFile: false,
  logLevel: 'warn',
  plugins: [svelte({ configFile: join(root, 'svelte.config.js') })],
  build: { outDir: '../dist/renderer', emptyOutDir: true, assetsInlineLimit: 0, chunkSizeWarningLimit: 2000 },
});
