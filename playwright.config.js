import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'test/e2e',
  workers: 1,
  retries: 0,
  timeout: 20_000,
  expect: { timeout: 4000 },
  reporter: 'list',
  projects: ['chromium', 'firefox'].map((name) => ({ name, workers: 1 })),
});
