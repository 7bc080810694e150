/**
 * The manual's pages by chapter, in reading order. A chapter's locale key is `chapter.<name>`. docs/README.md lists the
 * same pages in the same order.
 */
export const CHAPTERS = {
  start: ['getting-started', 'installing', 'help', 'recipes', 'troubleshooting'],
  page: ['scrolling', 'hints', 'menu', 'find', 'selection', 'text-fields', 'pointer', 'reading', 'pdf'],
  browser: ['opening', 'navigation', 'queue', 'tabs', 'new-tab', 'splits', 'saving'],
  commands: ['palette', 'command-line', 'picker'],
  settings: ['options-page', 'changing-keys', 'themes', 'mappings', 'configuration', 'your-data', 'sync'],
  privacy: ['private-data', 'requests', 'privacy', 'store-packages', 'threat-model'],
  extending: ['scripting', 'plugins', 'companion'],
  reference: ['index', 'ex-cmd-index', 'option-list', 'language'],
  moving: [
    'import',
    'coming-from-vimium',
    'coming-from-vimium-c',
    'coming-from-cvim',
    'coming-from-surfingkeys',
    'coming-from-qutebrowser',
    'coming-from-vim-vixen',
    'coming-from-vimmatic',
    'coming-from-tridactyl',
    'coming-from-vimperator',
    'coming-from-pentadactyl',
    'coming-from-vieb',
    'coming-from-vimb',
    'coming-from-docv',
  ],
};

export type Chapter = keyof typeof CHAPTERS;

/** Undefined for a page that a plugin has added. */
export function chapterOf(page: string): Chapter | undefined {
  return (Object.keys(CHAPTERS) as Chapter[]).find((chapter) => CHAPTERS[chapter].includes(page));
}
