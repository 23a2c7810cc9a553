// `npm run check:install`. It needs the registry and some minutes, so `npm test` leaves it out.
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/packaging/install.check.ts'],
    reporters: 'verbose',
    testTimeout: 900_000,
    hookTimeout: 300_000,
  },
});
