/** For `npm run unused`, which finds the files, exports and packages that nothing uses. */
export default {
  entry: [
    'entrypoints/*.ts',
    'entrypoints/*/main.ts',
    'companion/vimana.ts',
    'plugins/*',
    'wxt.config.ts',
    // The build and the benchmarks load these by their paths.
    'build/polyfilled-browser.js',
    'test/bench/{suites,empty,floor}/*.js',
  ],
  project: ['**/*.{ts,tsx,js}', '!test/pages/**', '!test/fixtures/**'],
  paths: { '@/*': ['./*'] },
};
