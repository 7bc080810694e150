import { browser } from 'wxt/browser';
import { checkRegExps } from '@/lib/core/config/check-regexps';
import { charlistOption, listOption } from '@/lib/core/config/option';
import { announceFrameFocus } from '@/lib/core/dispatch/focus-move.background';
import { optional, parseChoice, word } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { inEveryFrame, inFrame } from '@/lib/core/messaging/frames.background';
import type { NavigationChunk } from './navigation.frame';
import { openLink } from './open-link.background';
import { PAGE_PATTERNS } from './page-patterns';

export const nextpattern = listOption({ name: 'nextpattern', default: PAGE_PATTERNS.next, check: checkRegExps });
export const previouspattern = listOption({
  name: 'previouspattern',
  default: PAGE_PATTERNS.previous,
  check: checkRegExps,
});

export const nextpage = command({ name: 'nextpage', page: 'navigation' });
export const previouspage = command({ name: 'previouspage', page: 'navigation' });

/** Sorts frames in page order, with each frame before the frames that it contains. */
function compareFramePaths(a: number[], b: number[]): number {
  const at = a.findIndex((index, depth) => index !== b[depth]);
  return at < 0 ? a.length - b.length : (a[at] ?? 0) - (b[at] ?? -Infinity);
}

async function focusFrame(tabId: number, frameId: number): Promise<void> {
  await announceFrameFocus(tabId, frameId);
  await inFrame<NavigationChunk>('navigation', tabId, frameId).takeFocus();
}

export const nextframe = command({
  name: 'nextframe',
  holdable: true,
  count: true,
  leaves: true,
  async run({ tab, frameId, count = 1 }) {
    const frames = (await inEveryFrame<NavigationChunk>('navigation', tab.id).describeFrame())
      .filter((frame) => frame.value.usable || frame.frameId === frameId)
      .sort((a, b) => compareFramePaths(a.value.path, b.value.path));
    if (frames.length < 2) fail('navigation.noFrames');
    const next = frames[(frames.findIndex((frame) => frame.frameId === frameId) + count) % frames.length];
    await focusFrame(tab.id, next?.frameId ?? 0);
  },
});

export const mainframe = command({
  name: 'mainframe',
  leaves: true,
  run: ({ tab }) => focusFrame(tab.id, 0),
});

export const frameonly = command({
  name: 'frameo[nly]',
  leaves: true,
  async run(context) {
    const { tab, frameId, newTab } = context;
    if (frameId === 0) fail('navigation.notInFrame');
    const { url = '' } = (await browser.webNavigation.getFrame({ tabId: tab.id, frameId })) ?? {};
    if (url.startsWith('about:')) fail('navigation.frameWithoutAddress');
    return openLink.handle({ url, where: newTab ? 'tab' : 'here' }, context);
  },
});

const SECTIONS = ['g', 'f', 'm'] as const;

export const pageinfoSections = charlistOption({ name: 'pageinfo', short: 'pa', default: 'gfm', values: SECTIONS });

export const pageinfo = command({
  name: 'pa[geinfo]',
  args: { sections: optional(word((letters) => [...letters].map((letter) => parseChoice(letter, SECTIONS)))) },
  async run({ args, option, page }) {
    const info = await page<NavigationChunk>('navigation').info();
    const rows = [...new Set(args.sections ?? option(pageinfoSections))].flatMap((letter) => {
      const section = parseChoice(letter, SECTIONS);
      return info[section].map((row, index) => [index === 0 ? t(`option.pageinfo.${section}`) : '', ...row]);
    });
    const columns = [t('column.category'), t('column.name'), t('column.value')];
    return rows.length > 0 ? { title: t('pageinfo.heading'), columns, rows } : t('pageinfo.none');
  },
});
