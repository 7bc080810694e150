import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    include: ['test/unit/**/*.test.js'],
    setupFiles: ['test/unit/setup.js'],
    isolate: false,
    css: { include: [/\?raw/] },
  },
});
