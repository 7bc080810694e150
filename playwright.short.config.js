import config from './playwright.config.js';

/** Specs that a short run leaves to the other browser. Firefox keeps those that lean on the worker's two-stage start. */
const LEFT_OUT = {
  chromium: ['autocmd', 'completion', 'marks', 'splits', 'sync'],
  firefox: [
    'help',
    'hint-labels',
    'import',
    'language',
    'macros',
    'markdown',
    'navigation',
    'options',
    'pointer',
    'reading',
    'styles',
  ],
};

/** As much of the browser suite as lets `npm test` end within 20 minutes on two cores. */
export default {
  ...config,
  grepInvert: /@long/,
  projects: config.projects.map((project) => ({
    ...project,
    testIgnore: LEFT_OUT[project.name].map((spec) => `**/${spec}.spec.js`),
  })),
};
