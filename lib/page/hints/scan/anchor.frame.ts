import { area, type Box, intersection } from '@/lib/core/frame/geometry';
import { nativeProperty } from '@/lib/core/frame/native-property.frame';
import type { FoundTarget } from './targets.frame';
import { styleOf } from './walk.frame';

/** In a box narrower than this, the position of the text does not matter: the user sees the whole box at once. */
const NARROW_BOX_PX = 48;
const TEXT_NODES_TO_TRY = 4;

function firstTextBox({ element, box }: FoundTarget, others: ReadonlySet<Node>): Box | undefined {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  for (let tried = 0, node; tried < TEXT_NODES_TO_TRY && (node = walker.nextNode() as Text | null);) {
    if (!node.data.trim()) continue;
    tried++;
    let owner = node.parentNode!;
    while (owner !== element && !others.has(owner)) owner = nativeProperty(owner, 'parentNode')!;
    if (owner !== element) continue;
    range.selectNodeContents(node);
    const line = range.getClientRects()[0];
    const visible = line && intersection(line, box);
    if (visible && area(visible) > 16) return visible;
  }
}

/** The box next to which a target's label is placed. It is the start of the target's own text, where the user looks. */
export function labelAnchorOf(target: FoundTarget, others: ReadonlySet<Node>): Box {
  const { kind, box, walked } = target;
  // A pane's label goes next to the scrollbar, where there is no other target.
  if (kind === 'pane') return { ...box, left: box.right - 2, bottom: box.top + 20 };
  if (kind === 'field' || kind === 'select' || box.right - box.left < NARROW_BOX_PX) return box;
  if (box.bottom - box.top <= 24 && styleOf(walked).display === 'inline') return box;
  return firstTextBox(target, others) ?? box;
}
