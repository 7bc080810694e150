import { area, type Box, intersection } from '@/lib/core/frame/geometry';
import { real } from '@/lib/core/frame/real.frame';
import type { Found } from './targets.frame';
import { styleOf } from './walk.frame';

/** A box narrower than this is taken in at one look, wherever its text is. */
const NARROW = 48;
const TEXT_NODES_TO_TRY = 4;

function firstTextBox({ element, box }: Found, others: ReadonlySet<Node>): Box | undefined {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  for (let tried = 0, node; tried < TEXT_NODES_TO_TRY && (node = walker.nextNode() as Text | null);) {
    if (!node.data.trim()) continue;
    tried++;
    let owner = node.parentNode!;
    while (owner !== element && !others.has(owner)) owner = real(owner, 'parentNode')!;
    if (owner !== element) continue;
    range.selectNodeContents(node);
    const line = range.getClientRects()[0];
    const visible = line && intersection(line, box);
    if (visible && area(visible) > 16) return visible;
  }
}

/** What a target's label goes by: where the user is looking, which is the start of its own text. */
export function anchorOf(target: Found, others: ReadonlySet<Node>): Box {
  const { kind, box, place } = target;
  // By the scrollbar, where no other target is.
  if (kind === 'pane') return { ...box, left: box.right - 2, bottom: box.top + 20 };
  if (kind === 'field' || kind === 'select' || box.right - box.left < NARROW) return box;
  if (box.bottom - box.top <= 24 && styleOf(place).display === 'inline') return box;
  return firstTextBox(target, others) ?? box;
}
