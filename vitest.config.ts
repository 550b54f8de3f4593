import { defineConfig } from 'vitest/config';

/** These ask the real compiler, so they run only under `--mode kotlinc`, one after another to share its JVM. */
const KOTLINC_TESTS = '{src,scripts}/**/*.kotlinc.test.ts';

export default defineConfig(({ mode }) => ({
  cacheDir: '.cache/vitest',
  test: {
    ...(mode === 'kotlinc'
      ? { include: [KOTLINC_TESTS], maxWorkers: 1 }
      : { include: ['{src,scripts}/**/*.test.{ts,tsx}'], exclude: [KOTLINC_TESTS] }),
    // Test files share one module graph, so the standard library is decoded once for each worker.
    isolate: false,
    // A bound on hangs, not a measure of speed: `npm run bench` measures that.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
