import { formatLink } from '@/lib/browser/navigation/link-formats';
import type { Where } from '@/lib/browser/navigation/open-link.background';
import type { openLink } from '@/lib/browser/navigation/open-link.background';
import { isMac } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { fail } from '@/lib/core/i18n/errors';
import { protect } from '@/lib/core/keys/literal';
import { send } from '@/lib/core/messaging/send';
import type { MediaChunk } from '@/lib/page/media/media.frame';
import type { ScrollChunk } from '@/lib/page/scroll/scroll.frame';
import type { download } from '../hints.background';
import type { ActionName } from '../hints.commands';
import type { Query } from '../scan/target';
import { shownText, textOfTarget } from '../scan/text.frame';
import { anchorUrl, imageUrl, linkUrl } from '../scan/urls.frame';
import { activate, type Chosen, focus } from './activate.frame';
import { click, hover } from './click.frame';
import { hide } from './hide.frame';
import { copyImage } from './images.frame';

/** What is left to do in the frame that has the keys. */
export interface Outcome {
  yank?: string;
  ex?: string;
  message?: string;
}

export interface Action extends Query {
  /** It may navigate, or move the focus to another frame or tab, so keys typed ahead must follow. */
  leaves?: boolean;
  /** It stays on the page, but gives the target's frame the focus. */
  focuses?: boolean;
  /** What it takes after its name. */
  takes?: 'command' | 'optional command';
  /** Runs in the target's frame. `command` is Ex text. */
  run(chosen: Chosen, context: { frame: Frame; command: string }): Outcome | void | Promise<Outcome | void>;
}

const CLICKABLE = { among: 'clickable', tags: 'hinttags', shared: true } as const;
const LINKS = { among: 'links', tags: 'extendedhinttags', shared: true } as const;
const extended = (among: Query['among']) => ({ among, tags: 'extendedhinttags' }) as const;

const urlOf = ({ element }: Chosen): string => linkUrl(element) ?? fail('hints.gone');
const imageOf = ({ element }: Chosen): string => imageUrl(element) ?? fail('hints.gone');
const open = (url: string, where: Where) => send<typeof openLink>('link.open', { url, where });
const isField = (element: Element): element is HTMLInputElement => element.matches('input, textarea');

async function save(url: string, name?: string | null): Promise<Outcome> {
  return { message: await send<typeof download>('hints.download', { url, name: name ?? undefined }) };
}

async function follow(chosen: Chosen, frame: Frame): Promise<void> {
  frame.focus.intend();
  await (chosen.kind === 'pane' ? choosePane(chosen, frame) : activate(chosen));
}

async function choosePane({ element }: Chosen, frame: Frame): Promise<void> {
  if (!document.hasFocus() || document.activeElement?.matches('iframe, frame')) window.focus();
  await frame
    .chunk<ScrollChunk>('scroll')
    .choose(element === document.documentElement ? (document.scrollingElement ?? element) : element);
}

/** What has no URL gets the click that asks for a new tab, which many scripts honour. */
async function openInTab(chosen: Chosen, frame: Frame, where: Where): Promise<void> {
  const { element, kind, under, point, keepFocus } = chosen;
  const url = element.getAttribute('href') !== '#' && linkUrl(element);
  if (url) return open(url, where);
  if (!['link', 'button', 'widget', 'script', 'pointer', 'element'].includes(kind)) return follow(chosen, frame);
  click(under, point, {
    [isMac() ? 'metaKey' : 'ctrlKey']: true,
    shiftKey: where === 'tab',
    keepFocus,
  });
}

/** Puts the URL where `<url>` stands in the command, or else at its end. */
function withUrl(command: string, chosen: Chosen): string {
  const values = { url: urlOf(chosen), text: textOfTarget(chosen.element, []) };
  const template = /<(url|text)>/.test(command) ? command : `${command.trimEnd()} <url>`;
  return template.replace(/<(url|text)>/g, (_, name: 'url' | 'text') => protect(values[name]));
}

export const ACTIONS: Record<ActionName, Action> = {
  click: { ...CLICKABLE, leaves: true, run: (chosen, { frame }) => follow(chosen, frame) },
  menu: {
    ...extended('clickable'),
    focuses: true,
    run: ({ under, point, keepFocus }) => click(under, point, { button: 2, keepFocus }),
  },

  open: { ...LINKS, leaves: true, run: (chosen) => open(urlOf(chosen), 'here') },
  tab: { ...CLICKABLE, leaves: true, run: (chosen, { frame }) => openInTab(chosen, frame, 'tab') },
  background: { ...CLICKABLE, focuses: true, run: (chosen, { frame }) => openInTab(chosen, frame, 'background') },
  window: { ...LINKS, leaves: true, run: (chosen) => open(urlOf(chosen), 'window') },
  private: { ...LINKS, leaves: true, run: (chosen) => open(urlOf(chosen), 'private') },
  split: { ...LINKS, leaves: true, run: (chosen) => open(urlOf(chosen), 'split') },
  vsplit: { ...LINKS, leaves: true, run: (chosen) => open(urlOf(chosen), 'vsplit') },
  download: { ...LINKS, run: (chosen) => save(urlOf(chosen), chosen.element.getAttribute('download')) },

  yank: { ...LINKS, run: (chosen) => ({ yank: urlOf(chosen) }) },
  yanktext: {
    ...extended('texts'),
    run: ({ element }) => ({ yank: isField(element) ? element.value : shownText(element) }),
  },
  yankmarkdown: {
    ...LINKS,
    shared: false,
    run: (chosen) => ({ yank: formatLink('markdown', textOfTarget(chosen.element, []), urlOf(chosen)) }),
  },
  yankanchor: { among: 'anchors', run: ({ element }) => ({ yank: anchorUrl(element) }) },

  image: { among: 'images', leaves: true, run: (chosen) => open(imageOf(chosen), 'here') },
  tabimage: { among: 'images', leaves: true, run: (chosen) => open(imageOf(chosen), 'tab') },
  yankimage: {
    among: 'images',
    run: async (chosen) => ({ message: await copyImage(chosen.element, imageOf(chosen)) }),
  },
  saveimage: { among: 'images', run: (chosen) => save(imageOf(chosen)) },

  hover: { ...extended('hoverable'), run: ({ under, point }) => hover(under, point) },
  focus: {
    ...extended('focusable'),
    leaves: true,
    async run(chosen, { frame }) {
      frame.focus.intend();
      if (chosen.kind === 'pane') await choosePane(chosen, frame);
      focus(chosen.element);
    },
  },
  scroll: { among: 'panes', leaves: true, run: (chosen, { frame }) => choosePane(chosen, frame) },
  select: {
    ...extended('texts'),
    focuses: true,
    run({ element }, { frame }) {
      if (!document.hasFocus()) window.focus();
      if (!isField(element)) return getSelection()?.selectAllChildren(element);
      frame.focus.intend();
      focus(element);
      element.select();
    },
  },
  hide: { ...extended('blocks'), run: ({ element }) => hide(element) },
  media: {
    among: 'media',
    run: async ({ element }, { frame }) => ({
      message: await frame
        .chunk<MediaChunk>('media')
        .control({ action: 'toggle', element: element as HTMLMediaElement }),
    }),
  },

  cmdline: {
    ...LINKS,
    takes: 'optional command',
    run: (chosen, { command }) => ({ ex: `cmdline '${withUrl(command || 'open', chosen).replaceAll("'", "''")}'` }),
  },
  run: { ...LINKS, takes: 'command', run: (chosen, { command }) => ({ ex: withUrl(command, chosen) }) },
  program: { ...LINKS, takes: 'command', run: (chosen, { command }) => ({ ex: `run ${withUrl(command, chosen)}` }) },
};
