import path from 'node:path';
import { build } from 'vite';
import { afterEach, beforeAll, beforeEach } from 'vitest';
import { createHome } from '../../e2e/support/companion.js';

/** Bundles the companion for one file of tests, and gives each test a new home as `context.home`. */
export function useCompanion(name) {
  const outDir = path.resolve('.output', `test-${name}`);
  beforeAll(() => build({ configFile: 'companion/vite.config.ts', build: { outDir } }), 120_000);
  beforeEach((context) => void (context.home = createHome(path.join(outDir, 'vimana.js'))));
  afterEach(({ home }) => home.remove());
}
