import { defineConfig } from 'vitest/config';

export default defineConfig({
  cacheDir: '.cache/vitest',
  test: {
    include: ['{src,scripts}/**/*.test.{ts,tsx}'],
    // Test files share one module graph, so the standard library is decoded once for each worker.
    isolate: false,
    // A bound on hangs, not a measure of speed: `npm run bench` measures that.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
