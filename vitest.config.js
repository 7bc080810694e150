import { defineConfig } from 'vitest/config';
import { countLoops } from './test/unit/fuzz/count-loops.js';

const LONG_INPUT = 'test/unit/fuzz/long-input.test.js';

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    setupFiles: ['test/unit/setup.js'],
    // Only against a hang: speed is for the benchmarks.
    testTimeout: 60_000,
    css: { include: [/\?raw/] },
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['test/unit/**/*.test.js'], exclude: [LONG_INPUT], isolate: false },
      },
      // Counting replaces built-in functions, which leaves them slow for any later test in the process.
      { extends: true, plugins: [countLoops], test: { name: 'steps', include: [LONG_INPUT] } },
    ],
  },
});
