import { svelte } from '@sveltejs/vite-plugin-svelte';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // For the window's own classes, which are written with runes.
  plugins: [svelte()],
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/announce-skips.ts',
    // vitest leaves one core free, which on two cores would run the files one at a time.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Generous, since these only stop a hang: speed is measured by the benchmark.
    testTimeout: 180_000,
    hookTimeout: 120_000,
    expect: { requireAssertions: true, poll: { timeout: 15_000 } },
  },
});
