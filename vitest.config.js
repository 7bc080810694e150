import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    include: ['test/unit/**/*.test.js'],
    setupFiles: ['test/unit/setup.js'],
    isolate: false,
    // Only against a hang: speed is for the benchmarks.
    testTimeout: 60_000,
    css: { include: [/\?raw/] },
  },
});
