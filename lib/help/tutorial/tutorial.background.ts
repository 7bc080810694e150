import * as z from 'zod/mini';
import { addAddressSource } from '@/lib/browser/omnibar/sources.background';
import { t } from '@/lib/core/i18n/text';
import { protectText } from '@/lib/core/keys/protected-text';
import { message, service } from '@/lib/core/messaging/message.background';
import { configFor } from '@/lib/core/rc/state.background';
import { store } from '@/lib/core/storage/store.background';
import { containsAllWords, displayKeys } from '@/lib/help/manual/display';
import type { KeyEntry } from '@/lib/help/manual/entries';
import { keysForLine } from '@/lib/help/manual/everyday-keys';
import { keysOnPage } from '@/lib/help/manual/key-sheet';
import { GUIDES, isTutorial, tutorialUrl } from './practice-pages';

/** For each `{name}` in a text of the tutorial, the Ex lines whose key is shown in its place. The first with a key counts. */
const PLACEHOLDER_LINES: Record<string, [string, ...string[]]> = {
  down: ['scroll down'],
  up: ['scroll up'],
  top: ['scroll top'],
  hint: ['hint'],
  back: ['back'],
  forward: ['forward'],
  open: ['open'],
  hintTab: ['hint background', 'hint tab'],
  next: ['tabnext'],
  previous: ['tabprevious'],
  close: ['tabclose'],
  undo: ['undo'],
  find: ['find'],
  field: ['focusinput'],
  command: ['cmdline'],
  keys: ['listkeys'],
};

const progressSchema = z.object({
  /** The name of the step that the user is at. */
  step: z.string(),
  /** The tab that was in front when the step began, and how many tabs showed the tutorial then. */
  began: z.optional(z.object({ tabId: z.number(), tabCount: z.number() })),
});

export type TutorialProgress = z.output<typeof progressSchema>;

/** All tabs of the tutorial share this, so the user can leave, reload or close any of them. */
const progress = store({
  key: 'tutorial',
  area: 'local',
  schema: progressSchema,
  initial: { step: 'scroll' },
  unportable: true,
});

/** The user's key for one of the lines or, without any, the keys that type the first line. */
function keysToTeach(lines: [string, ...string[]], keys: KeyEntry[]): string {
  const [key] = lines.flatMap((line) => keysForLine(line, keys));
  if (key) return displayKeys(key.keys);
  return `:${lines[0]}${lines[0] === 'open' ? '<Space>' : '<CR>'}`;
}

export const readTutorial = message({
  name: 'tutorial.read',
  from: 'pages',
  input: z.null(),
  async handle(_, { tab }) {
    const keys = keysOnPage(await configFor(tab), tutorialUrl());
    return {
      progress: await progress.for(tab).read(),
      keys: Object.fromEntries(
        Object.entries(PLACEHOLDER_LINES).map(([name, lines]) => [name, keysToTeach(lines, keys)]),
      ),
    };
  },
});

export const saveProgress = message({
  name: 'tutorial.save',
  from: 'pages',
  input: progressSchema,
  handle: (value, { tab }) => progress.for(tab).write(value),
});

/** Has `:open` suggest the guides in a tab of the tutorial, so that it can be practised without the network. */
export const guideSuggestions = service(() =>
  // eslint-disable-next-line @typescript-eslint/require-await -- every source has this shape
  addAddressSource('p', async function* ({ tab, text }) {
    if (!isTutorial(tab.url)) return;
    yield GUIDES.filter((name) => containsAllWords(text, t(`practice.${name}.title`))).map((name) => ({
      value: protectText(`${tutorialUrl()}#${name}`),
      label: t(`practice.${name}.title`),
      description: t('practice.name'),
      icon: 'bookmark',
      final: true,
    }));
  }),
);
