import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'test/e2e',
  outputDir: 'test-results/e2e',
  workers: 1,
  retries: 0,
  // Only against a hang: speed is for the benchmarks.
  timeout: 45_000,
  expect: { timeout: 10_000 },
  reporter: 'list',
  projects: ['chromium', 'firefox'].map((name) => ({ name, workers: 1 })),
});
