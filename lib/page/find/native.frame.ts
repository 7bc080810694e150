import type { Frame } from '@/lib/core/frame/frame.frame';
import { adoptSheet, themeOf } from '@/lib/core/frame/surface.frame';
import type { Layer, Painter } from './highlights.frame';

function styleFor(frame: Frame): string {
  // The theme's variables must stay out of the page, so their values are put in.
  const theme = themeOf(frame, '');
  const colour = (name: string): string =>
    [...theme.matchAll(new RegExp(`--${name}\\s*:([^;!}]+)`, 'g'))].at(-1)?.[1] ?? 'revert';
  const rule = (layer: Layer, background: string): string =>
    `::highlight(vimana-${layer}){background-color:${colour(background)};color:${colour('match-text')}}`;
  const own = theme.match(/::highlight\([\w-]+\)[^{]*\{[^}]*\}/g)?.map((text) => text.replace(/,[^{]*/, '')) ?? [];
  return rule('match', 'match') + rule('current', 'match-current') + own.join('');
}

/** Colours matches with the CSS Custom Highlight API. */
export class NativePainter implements Painter {
  private readonly sheet = new CSSStyleSheet();
  private style = '';

  constructor(private readonly frame: Frame) {}

  prepare(): void {
    const style = styleFor(this.frame);
    if (style !== this.style) this.sheet.replaceSync((this.style = style));
  }

  paint(layer: Layer, ranges: StaticRange[]): void {
    const name = `vimana-${layer}`;
    if (ranges.length === 0) return void CSS.highlights.delete(name);
    const highlight = new Highlight(...ranges);
    highlight.priority = layer === 'current' ? 1 : 0;
    for (const root of new Set(ranges.map(({ startContainer }) => startContainer.getRootNode())))
      if (root === document || root instanceof ShadowRoot) adoptSheet(root as Document | ShadowRoot, this.sheet);
    CSS.highlights.set(name, highlight);
  }
}
