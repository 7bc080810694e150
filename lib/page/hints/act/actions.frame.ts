import { formatLink } from '@/lib/browser/navigation/link-formats';
import type { LinkDestination } from '@/lib/browser/navigation/open-link.background';
import type { openLink } from '@/lib/browser/navigation/open-link.background';
import { isMac, selfAndAncestors } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { protectText } from '@/lib/core/keys/protected-text';
import { send } from '@/lib/core/messaging/send';
import { readableUrl } from '@/lib/core/text/readable-url';
import { simulateHover } from '@/lib/page/hover/events.frame';
import type { MediaChunk } from '@/lib/page/media/media.frame';
import type { ScrollChunk } from '@/lib/page/scroll/scroll.frame';
import type { download } from '../hints.background';
import type { HintActionName } from '../hints.commands';
import type { TargetQuery } from '../scan/target';
import { collapseWhitespace, shownText, textOfTarget } from '../scan/text.frame';
import { anchorUrl, imageUrl, linkUrl } from '../scan/urls.frame';
import { activateTarget, type ChosenTarget, focusElement } from './activate.frame';
import { simulateClick } from './click.frame';
import { hideElement } from './hide.frame';
import { copyImage } from './images.frame';

/** The work that remains after an action, to be done in the frame that has the keys. */
export interface HintOutcome {
  yank?: string;
  ex?: string;
  message?: string;
}

interface HintActionDefinition extends TargetQuery {
  /**
   * The action may navigate, or move the focus to another frame or tab, so keys that were typed ahead must go there
   * too.
   */
  leaves?: boolean;
  /** The action stays on the page, but gives the focus to the target's frame. */
  focuses?: boolean;
  /** Whether an Ex command must or may follow the action's name. By default, none may. */
  commandArgument?: 'command' | 'optional command';
  /** Runs in the target's frame. `command` is Ex text. */
  run(
    chosen: ChosenTarget,
    context: { frame: Frame; command: string },
  ): HintOutcome | void | Promise<HintOutcome | void>;
}

const CLICKABLE_QUERY = { among: 'clickable', tags: 'hinttags', groupLinksByUrl: true } as const;
const LINKS_QUERY = { among: 'links', tags: 'extendedhinttags', groupLinksByUrl: true } as const;
const extendedQuery = (among: TargetQuery['among']) => ({ among, tags: 'extendedhinttags' }) as const;

const urlOf = ({ element }: ChosenTarget): string => linkUrl(element) ?? fail('hints.gone');
const imageUrlOf = ({ element }: ChosenTarget): string => imageUrl(element) ?? fail('hints.gone');
const openUrl = (url: string, where: LinkDestination) => send<typeof openLink>('link.open', { url, where });
const isField = (element: Element): element is HTMLInputElement => element.matches('input, textarea');

async function downloadUrl(url: string, name?: string | null): Promise<HintOutcome> {
  return { message: await send<typeof download>('hints.download', { url, name: name ?? undefined }) };
}

async function followTarget(chosen: ChosenTarget, frame: Frame): Promise<void> {
  frame.focus.intend();
  await (chosen.kind === 'pane' ? choosePane(chosen, frame) : activateTarget(frame, chosen));
}

async function choosePane({ element }: ChosenTarget, frame: Frame): Promise<void> {
  if (!document.hasFocus() || document.activeElement?.matches('iframe, frame')) window.focus();
  await frame
    .chunk<ScrollChunk>('scroll')
    .choose(element === document.documentElement ? (document.scrollingElement ?? element) : element);
}

/**
 * Opens the target's URL in a tab. A target without a URL gets a Ctrl-click (Cmd-click on a Mac), which many scripts
 * take as a request for a new tab.
 */
async function openInTab(chosen: ChosenTarget, frame: Frame, where: LinkDestination): Promise<void> {
  const { element, kind, hitElement, point, keepFocus } = chosen;
  const url = element.getAttribute('href') !== '#' && linkUrl(element);
  if (url) return openUrl(url, where);
  if (!['link', 'button', 'widget', 'script', 'pointer', 'element'].includes(kind)) return followTarget(chosen, frame);
  simulateClick(frame, hitElement, point, {
    [isMac() ? 'metaKey' : 'ctrlKey']: true,
    shiftKey: where === 'tab',
    keepFocus,
  });
}

/** What a browser shows for a mouse that rests on the target. */
function addressAndTooltip({ element, hitElement }: ChosenTarget): string {
  const path = [element, ...selfAndAncestors(hitElement)];
  const url = path.map(linkUrl).find(Boolean);
  const tooltipOf = (each: Element) => each.getAttribute('title') ?? each.querySelector(':scope > title')?.textContent;
  const tooltip = selfAndAncestors(hitElement).map(tooltipOf).find(Boolean) ?? tooltipOf(element) ?? element.ariaLabel;
  return [url && readableUrl(url), collapseWhitespace(tooltip)].filter(Boolean).join('\n') || t('hints.noDescription');
}

/** Replaces `<url>` and `<text>` in the command with the target's. A command with neither gets the URL at its end. */
function fillCommandTemplate(command: string, chosen: ChosenTarget): string {
  const values = { url: urlOf(chosen), text: textOfTarget(chosen.element, []) };
  const template = /<(url|text)>/.test(command) ? command : `${command.trimEnd()} <url>`;
  return template.replace(/<(url|text)>/g, (_, name: 'url' | 'text') => protectText(values[name]));
}

export const HINT_ACTIONS: Record<HintActionName, HintActionDefinition> = {
  click: { ...CLICKABLE_QUERY, leaves: true, run: (chosen, { frame }) => followTarget(chosen, frame) },
  menu: {
    ...extendedQuery('clickable'),
    focuses: true,
    run: ({ hitElement, point, keepFocus }, { frame }) =>
      simulateClick(frame, hitElement, point, { button: 2, keepFocus }),
  },

  open: { ...LINKS_QUERY, leaves: true, run: (chosen) => openUrl(urlOf(chosen), 'here') },
  tab: { ...CLICKABLE_QUERY, leaves: true, run: (chosen, { frame }) => openInTab(chosen, frame, 'tab') },
  background: { ...CLICKABLE_QUERY, focuses: true, run: (chosen, { frame }) => openInTab(chosen, frame, 'background') },
  window: { ...LINKS_QUERY, leaves: true, run: (chosen) => openUrl(urlOf(chosen), 'window') },
  private: { ...LINKS_QUERY, leaves: true, run: (chosen) => openUrl(urlOf(chosen), 'private') },
  split: { ...LINKS_QUERY, leaves: true, run: (chosen) => openUrl(urlOf(chosen), 'split') },
  vsplit: { ...LINKS_QUERY, leaves: true, run: (chosen) => openUrl(urlOf(chosen), 'vsplit') },
  download: { ...LINKS_QUERY, run: (chosen) => downloadUrl(urlOf(chosen), chosen.element.getAttribute('download')) },
  queue: { ...LINKS_QUERY, run: (chosen) => ({ ex: fillCommandTemplate('qpush -title=<text> <url>', chosen) }) },
  queuefirst: {
    ...LINKS_QUERY,
    run: (chosen) => ({ ex: fillCommandTemplate('qunshift -title=<text> <url>', chosen) }),
  },

  yank: { ...LINKS_QUERY, run: (chosen) => ({ yank: urlOf(chosen) }) },
  yanktext: {
    ...extendedQuery('texts'),
    run: ({ element }) => ({ yank: isField(element) ? element.value : shownText(element) }),
  },
  yankmarkdown: {
    ...LINKS_QUERY,
    groupLinksByUrl: false,
    run: (chosen) => ({ yank: formatLink('markdown', textOfTarget(chosen.element, []), urlOf(chosen)) }),
  },
  yankanchor: { among: 'anchors', run: ({ element }) => ({ yank: anchorUrl(element) }) },

  image: { among: 'images', leaves: true, run: (chosen) => openUrl(imageUrlOf(chosen), 'here') },
  tabimage: { among: 'images', leaves: true, run: (chosen) => openUrl(imageUrlOf(chosen), 'tab') },
  yankimage: {
    among: 'images',
    run: async (chosen) => ({ message: await copyImage(chosen.element, imageUrlOf(chosen)) }),
  },
  saveimage: { among: 'images', run: (chosen) => downloadUrl(imageUrlOf(chosen)) },

  hover: {
    ...extendedQuery('hoverable'),
    run: ({ hitElement, point }, { frame }) => simulateHover(frame, hitElement, point),
  },
  describe: { ...extendedQuery('hoverable'), run: (chosen) => ({ message: addressAndTooltip(chosen) }) },
  // The session asks for the key, in the frame that has the keys.
  teach: { ...CLICKABLE_QUERY, run: () => undefined },
  focus: {
    ...extendedQuery('focusable'),
    leaves: true,
    async run(chosen, { frame }) {
      frame.focus.intend();
      if (chosen.kind === 'pane') await choosePane(chosen, frame);
      focusElement(chosen.element);
    },
  },
  scroll: { among: 'panes', leaves: true, run: (chosen, { frame }) => choosePane(chosen, frame) },
  select: {
    ...extendedQuery('texts'),
    focuses: true,
    run({ element }, { frame }) {
      if (!document.hasFocus()) window.focus();
      if (!isField(element)) return getSelection()?.selectAllChildren(element);
      frame.focus.intend();
      focusElement(element);
      element.select();
    },
  },
  hide: { ...extendedQuery('blocks'), run: ({ element }) => hideElement(element) },
  media: {
    among: 'media',
    run: async ({ element }, { frame }) => ({
      message: await frame
        .chunk<MediaChunk>('media')
        .control({ action: 'toggle', element: element as HTMLMediaElement }),
    }),
  },

  cmdline: {
    ...LINKS_QUERY,
    commandArgument: 'optional command',
    run: (chosen, { command }) => ({
      ex: `cmdline '${fillCommandTemplate(command || 'open', chosen).replaceAll("'", "''")}'`,
    }),
  },
  run: {
    ...LINKS_QUERY,
    commandArgument: 'command',
    run: (chosen, { command }) => ({ ex: fillCommandTemplate(command, chosen) }),
  },
  program: {
    ...LINKS_QUERY,
    commandArgument: 'command',
    run: (chosen, { command }) => ({ ex: `run ${fillCommandTemplate(command, chosen)}` }),
  },
};
