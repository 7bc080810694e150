import { openLink } from '@/lib/browser/navigation/open-link.background';
import { enumOption } from '@/lib/core/config/option';
import { yank } from '@/lib/core/dispatch/registers.background';
import { flag, integer, oneOf, optional } from '@/lib/core/ex/args';
import { command, type RunContext } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import { protectText } from '@/lib/core/keys/protected-text';
import { inFrame } from '@/lib/core/messaging/frames.background';
import { download } from '@/lib/page/hints/hints.background';
import type { PointedContent, PointedContentKind } from './content.frame';
import type { PointerChunk } from './pointer.frame';

const DIRECTIONS = ['left', 'right', 'up', 'down'] as const;
const DESTINATIONS = ['leftmost', 'rightmost', 'top', 'middle', 'bottom', 'center', 'pagetop', 'pagebottom'] as const;
export const ADDRESSES = ['link', 'image', 'media', 'video', 'audio', 'frame'] as const;
const pixels = optional(integer(1, 100_000));

export const searchpointeralignment = enumOption({
  name: 'searchpointeralignment',
  values: ['left', 'center', 'right'],
  default: 'left',
});

export const pointer = command({
  name: 'pointer',
  args: { x: optional(integer(0)), y: optional(integer(0)) },
  page: 'pointer',
  unrepeatable: true,
});

export const pointerstop = command({ name: 'pointerstop', page: 'pointer', unrepeatable: true });

export const pointermove = command({
  name: 'pointermove',
  count: true,
  args: { where: oneOf([...DIRECTIONS, ...DESTINATIONS, 'hint', 'match']), pixels },
  page: 'pointer',
});

export const pointerscroll = command({
  name: 'pointerscroll',
  count: true,
  args: { where: oneOf(DIRECTIONS), pixels },
  page: 'pointer',
});

export const pointerclick = command({
  name: 'pointerclick',
  args: { how: optional(oneOf(['left', 'right', 'middle', 'double'])) },
  page: 'pointer',
});

export const pointerselect = command({
  name: 'pointerselect',
  args: { how: optional(oneOf(['swap'])) },
  page: 'pointer',
});

const pointerIn = ({ tab }: RunContext<unknown>) => inFrame<PointerChunk>('pointer', tab.id);

/**
 * Reads what is under the pointer, and fails for media that cannot be fetched again. A site that streams its media in
 * pieces makes a `blob:` URL that only its own player can use.
 */
export async function fetchable(
  context: RunContext<{ thing: PointedContentKind | undefined }>,
): Promise<PointedContent> {
  const found = await pointerIn(context).readContent(context.args.thing);
  return /^(media|video|audio)$/.test(found.thing) && found.value.startsWith('blob:')
    ? fail('pointer.streamed')
    : found;
}

export const pointeropen = command({
  name: 'pointeropen',
  leaves: true,
  args: { split: flag(), vsplit: flag(), thing: optional(oneOf([...ADDRESSES, 'text'])) },
  async run(context) {
    const { thing, value } = await fetchable(context);
    const split = context.args.vsplit ? 'vsplit' : context.args.split ? 'split' : undefined;
    if (thing === 'text')
      return context.execute(`${split ?? (context.newTab ? 'tab open' : 'open')} ${protectText(value)}`);
    return openLink.handle({ url: value, where: split ?? (context.newTab ? 'tab' : 'here') }, context);
  },
});

export const pointeryank = command({
  name: 'pointeryank',
  args: { thing: optional(oneOf([...ADDRESSES, 'text', 'title', 'pixels'])) },
  async run(context) {
    const { thing } = context.args;
    if (thing === 'pixels') return pointerIn(context).copyImage();
    return yank((await pointerIn(context).readContent(thing)).value, context.register, context.tab);
  },
});

export const pointerdownload = command({
  name: 'pointerdownload',
  permission: 'downloads',
  args: { thing: optional(oneOf(ADDRESSES)) },
  async run(context) {
    const { thing, value, name } = await fetchable(context);
    return thing === 'text' ? fail('pointer.textNotFile') : download.handle({ url: value, name }, context);
  },
});
