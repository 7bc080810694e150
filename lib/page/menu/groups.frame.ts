import { isEditable, isTop, selfAndAncestors } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { textOf } from '@/lib/core/i18n/text';
import { protectText } from '@/lib/core/keys/protected-text';
import type { Key } from '@/lib/core/keys/types';
import { send } from '@/lib/core/messaging/send';
import { readableUrl } from '@/lib/core/text/readable-url';
import type { HintOutcome } from '@/lib/page/hints/act/actions.frame';
import type { ChosenTarget } from '@/lib/page/hints/act/activate.frame';
import type { download } from '@/lib/page/hints/hints.background';
import type { HintActionName } from '@/lib/page/hints/hints.commands';
import type { HintsChunk } from '@/lib/page/hints/hints.frame';
import { collapseWhitespace, shownText } from '@/lib/page/hints/scan/text.frame';
import { anchorName, imageUrl, linkUrl } from '@/lib/page/hints/scan/urls.frame';
import { CELLS, isDataTable, TABLES } from '@/lib/page/hints/tables/parts.frame';
import type { TablesChunk } from '@/lib/page/hints/tables/tables.frame';
import type { MediaChunk } from '@/lib/page/media/media.frame';
import type { MediaRequest } from '@/lib/page/media/request';
import { contentAt, linkAt, mediaAt } from '@/lib/page/pointer/content.frame';
import type { MenuGroup, MenuRow } from './rows';

export interface RunnableRow extends MenuRow {
  run(): HintOutcome | void | Promise<HintOutcome | void>;
}

type GroupBuilder = (chosen: ChosenTarget, frame: Frame) => MenuGroup<RunnableRow> | undefined;

/** The menu shows one line of an address or a text. An image's `data:` address can have millions of characters. */
const MAX_DETAIL_LENGTH = 120;
const LEAVES = true;

function group(name: string, detail: string, rows: (RunnableRow | false)[]): MenuGroup<RunnableRow> {
  return {
    heading: textOf(`menu.${name}`),
    detail: detail.slice(0, MAX_DETAIL_LENGTH).toWellFormed(),
    rows: rows.filter((one) => one !== false),
  };
}

const row = (key: Key, name: string, run: RunnableRow['run'], leaves = false): RunnableRow => ({
  key,
  title: textOf(`menu.${name}`),
  run,
  leaves,
});

/** Returns a function that makes a row of a hint action, with `element` as its target. */
function hintRowsFor(frame: Frame, chosen: ChosenTarget, element: Element = chosen.element) {
  const target = { ...chosen, element: element as HTMLElement };
  return (key: Key, action: HintActionName, leaves = false): RunnableRow =>
    row(key, `hint.${action}`, () => frame.chunk<HintsChunk>('hints').runAction({ action, target }), leaves);
}

const linkGroup: GroupBuilder = (chosen, frame) => {
  const link = linkAt(chosen);
  const url = link && linkUrl(link);
  if (!url) return undefined;
  const hintRow = hintRowsFor(frame, { ...chosen, kind: 'link' }, link);
  // The option is declared in a later group of lib/, which this file cannot import.
  const program = frame.settings.option('externalcommand') as string;
  return group('link', readableUrl(url), [
    hintRow('o', 'open', LEAVES),
    hintRow('t', 'tab', LEAVES),
    hintRow('b', 'background'),
    hintRow('w', 'window', LEAVES),
    hintRow('p', 'private', LEAVES),
    hintRow('-', 'split', LEAVES),
    hintRow('|', 'vsplit', LEAVES),
    hintRow('O', 'cmdline'),
    hintRow('y', 'yank'),
    hintRow('m', 'yankmarkdown'),
    hintRow('s', 'download'),
    hintRow('q', 'queue'),
    row('B', 'bookmark', () => ({ ex: `bmark ${protectText(url)}` })),
    !!program && row('!', 'external', () => ({ ex: `run ${program} ${protectText(url)}` })),
  ]);
};

/** The element's own picture, or the one at the chosen point. The backgrounds of the boxes around it do not count. */
function imageOf({ element, point }: ChosenTarget): Element | undefined {
  const root = element.getRootNode() as Document | ShadowRoot;
  const under = root.elementsFromPoint(point.x, point.y).find((one) => one.matches('img, image'));
  const inside = element.matches('a, button') ? element.querySelector('img') : null;
  return [element, under, inside].find((one): one is Element => !!one && !!imageUrl(one));
}

const imageGroup: GroupBuilder = (chosen, frame) => {
  const image = imageOf(chosen);
  const url = image && imageUrl(image);
  if (!url) return undefined;
  const hintRow = hintRowsFor(frame, chosen, image);
  return group('image', image.getAttribute('alt') || readableUrl(url.slice(0, MAX_DETAIL_LENGTH)), [
    hintRow('i', 'image', LEAVES),
    hintRow('I', 'tabimage', LEAVES),
    hintRow('C', 'yankimage'),
    row('u', 'copyAddress', () => ({ yank: url })),
    hintRow('S', 'saveimage'),
  ]);
};

const mediaGroup: GroupBuilder = (chosen, frame) => {
  const element = mediaAt(chosen);
  if (!element) return undefined;
  const control = (key: Key, name: string, request: MediaRequest): RunnableRow =>
    row(key, name, async () => ({ message: await frame.chunk<MediaChunk>('media').control({ ...request, element }) }));
  const speed = (value: number): MediaRequest => ({
    action: 'speed',
    amount: { value, relative: true, percent: false },
  });
  // Only the site's own player can use a `blob:` address.
  const url = contentAt(chosen, ['media'])?.value.replace(/^blob:.*/, '') ?? '';
  const isVideo = element instanceof HTMLVideoElement;
  return group(isVideo ? 'video' : 'audio', readableUrl(url), [
    control(' ', element.paused ? 'play' : 'pause', { action: 'toggle' }),
    control('M', element.muted ? 'unmute' : 'mute', { action: 'mute' }),
    control('l', element.loop ? 'noLoop' : 'loop', { action: 'loop' }),
    control('n', element.controls ? 'hideControls' : 'showControls', { action: 'controls' }),
    control('>', 'faster', speed(0.25)),
    control('<', 'slower', speed(-0.25)),
    isVideo && control('z', 'fullscreen', { action: 'fullscreen' }),
    isVideo && 'requestPictureInPicture' in element && control('Z', 'pip', { action: 'pip' }),
    !!url && row('U', 'copyAddress', () => ({ yank: url })),
    !!url &&
      row('D', 'hint.download', async () => ({ message: await send<typeof download>('hints.download', { url }) })),
  ]);
};

function fieldOf({ element }: ChosenTarget): HTMLElement | undefined {
  const field = selfAndAncestors(element).findLast((one) => isEditable(one) && !one.matches('select'));
  return field as HTMLElement | undefined;
}

const fieldGroup: GroupBuilder = (chosen, frame) => {
  const field = fieldOf(chosen);
  if (!field) return undefined;
  const hints = frame.chunk<HintsChunk>('hints');
  const target = { ...chosen, element: field, kind: 'field' } as const;
  const hintRow = hintRowsFor(frame, target);
  const focus = () => hints.runAction({ action: 'focus', target });
  const selectAll = () => focus().then(() => hints.runAction({ action: 'select', target }));
  const focusAndRun = (ex: string) => () => focus().then(() => ({ ex }));
  const hasText = !!(field.matches('input, textarea') ? (field as HTMLInputElement).value : field.textContent);
  const isPassword = field.matches('[type=password]');
  return group('field', field.ariaLabel ?? field.getAttribute('placeholder') ?? '', [
    row('e', 'type', focus),
    !isPassword && row('E', 'editor', focusAndRun('editor')),
    row('P', 'paste', focusAndRun('insertregister +')),
    hasText && !isPassword && hintRow('Y', 'yanktext'),
    hasText && row('v', 'hint.select', selectAll),
    // Unlike setting the value, this tells the page, and Ctrl+Z undoes it.
    hasText && row('d', 'clear', () => selectAll().then(() => void document.execCommand('delete'))),
  ]);
};

const textGroup: GroupBuilder = (chosen, frame) => {
  const { element } = chosen;
  const selection = getSelection();
  const selected = selection?.containsNode(element, true) ? String(selection).trim() : '';
  const text = selected || (element.matches('html, body, audio, video') ? '' : shownText(element).trim());
  if (!text || fieldOf(chosen)) return undefined;
  const line = collapseWhitespace(text);
  return group(selected ? 'selection' : 'text', line, [
    row('Y', 'hint.yanktext', () => ({ yank: text })),
    !selected && hintRowsFor(frame, chosen)('v', 'select'),
    row('?', 'search', () => ({ ex: `tabopen ${protectText(line)}` }), LEAVES),
  ]);
};

const tableGroup: GroupBuilder = ({ element }, frame) => {
  const outward = selfAndAncestors(element);
  const table = outward.find((one) => one.matches(TABLES) && isDataTable(one));
  if (!table) return undefined;
  const cell = outward.slice(0, outward.indexOf(table)).findLast((one) => one.matches(CELLS));
  const tables = frame.chunk<TablesChunk>('tables');
  return group('table', collapseWhitespace(table.querySelector('caption')?.textContent ?? ''), [
    row('T', 'tableForSpreadsheet', () => tables.copy({ table, format: 'tsv' })),
    row('W', 'hint.yankmarkdown', () => tables.copy({ table, format: 'markdown' })),
    !!cell && row('L', 'column', () => tables.copy({ table, format: 'tsv', cell })),
  ]);
};

const elementGroup: GroupBuilder = (chosen, frame) => {
  const hintRow = hintRowsFor(frame, chosen);
  return group('element', '', [
    hintRow('f', 'click', !fieldOf(chosen)),
    hintRow('c', 'menu'),
    hintRow('h', 'hover'),
    !!anchorName(chosen.element) && hintRow('#', 'yankanchor'),
    !chosen.element.matches('html, body') && hintRow('x', 'hide'),
    !isTop &&
      /^https?:/.test(location.href) &&
      row('F', 'openFrame', () => ({ ex: `tabopen ${protectText(location.href)}` }), LEAVES),
  ]);
};

/** Everything that can be done with the target. No two rows that can appear together have the same key. */
export function groupsFor(chosen: ChosenTarget, frame: Frame): MenuGroup<RunnableRow>[] {
  const builders = [linkGroup, mediaGroup, imageGroup, fieldGroup, textGroup, tableGroup, elementGroup];
  return builders.flatMap((build) => build(chosen, frame) ?? []);
}
