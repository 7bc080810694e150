import type { Frame } from '@/lib/core/frame/frame.frame';
import { adoptSheet, themeOf } from '@/lib/core/frame/surface.frame';
import type { HighlightLayer, HighlightPainter } from './highlights.frame';

function highlightCss(frame: Frame): string {
  // The theme's CSS variables must stay out of the page, so the rules contain their values instead.
  const theme = themeOf(frame, '');
  const colour = (name: string): string =>
    [...theme.matchAll(new RegExp(`--${name}\\s*:([^;!}]+)`, 'g'))].at(-1)?.[1] ?? 'revert';
  const rule = (layer: HighlightLayer, background: string): string =>
    `::highlight(vimana-${layer}){background-color:${colour(background)};color:${colour('match-text')}}`;
  const themeRules =
    theme.match(/::highlight\([\w-]+\)[^{]*\{[^}]*\}/g)?.map((text) => text.replace(/,[^{]*/, '')) ?? [];
  return rule('match', 'match') + rule('current', 'match-current') + themeRules.join('');
}

/** Colours matches with the CSS Custom Highlight API. */
export class NativePainter implements HighlightPainter {
  private readonly sheet = new CSSStyleSheet();
  private style = '';

  constructor(private readonly frame: Frame) {}

  prepare(): void {
    const style = highlightCss(this.frame);
    if (style === this.style) return;
    this.style = style;
    this.sheet.replaceSync(style);
  }

  paint(layer: HighlightLayer, ranges: StaticRange[]): void {
    const name = `vimana-${layer}`;
    if (ranges.length === 0) return void CSS.highlights.delete(name);
    const highlight = new Highlight(...ranges);
    highlight.priority = layer === 'current' ? 1 : 0;
    for (const root of new Set(ranges.map(({ startContainer }) => startContainer.getRootNode())))
      if (root === document || root instanceof ShadowRoot) adoptSheet(root as Document | ShadowRoot, this.sheet);
    CSS.highlights.set(name, highlight);
  }
}
