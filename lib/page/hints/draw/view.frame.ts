import type { Frame } from '@/lib/core/frame/frame.frame';
import { element, Surface } from '@/lib/core/frame/surface.frame';
import type { Picture } from '../choose/chooser';
import css from './hints.css?inline';
import { type Placed, placeLabels } from './layout';
import { sketchLabels } from './sketch.frame';

/** The measures of hints.css. Asking the browser for them would cost a layout. */
const HEIGHT = 14;
const LETTER_WIDTH = 6.7;
const PADDING = 5;
export const FONT = "bold 11px Menlo, Consolas, 'DejaVu Sans Mono', monospace";
/** More labels than this are first sketched. */
const MANY = 300;
const WIDE_LETTERS = /[\u1100-\uffff]/g;

function widthOf(text: string): number {
  return Math.ceil((text.length + (text.match(WIDE_LETTERS)?.length ?? 0)) * LETTER_WIDTH) + PADDING;
}

function placesOf({ labels }: Picture): Placed[] {
  // Without the scrollbars.
  const { width, height, scale } = visualViewport!;
  const sized = labels.map(({ text, anchor }) => ({ anchor, width: widthOf(text), height: HEIGHT }));
  return placeLabels(sized, { width: width * scale, height: height * scale });
}

export function drawLabels(picture: Picture): HTMLElement {
  const { labels, typed, capitals, turns = 0 } = picture;
  const places = placesOf(picture);
  const layers = places.reduce((most, { layer }) => Math.max(most, layer + 1), 1);
  const all = element('div', capitals ? 'labels capitals' : 'labels');
  all.style.font = FONT;
  const blank = element('div', 'hint');
  let flowBottom = 0;
  labels.forEach(({ text, hidden, active }, index) => {
    if (hidden) return;
    const { left, top, right, bottom, layer } = places[index]!;
    const label = blank.cloneNode() as HTMLElement;
    const level = (layer + turns) % layers;
    const stacking = level ? `;position:relative;z-index:${level}` : '';
    label.style.cssText = `margin:${top - flowBottom}px 0 0 ${left}px;width:${right - left}px${stacking}`;
    flowBottom = bottom;
    label.textContent = text.slice(typed.length);
    if (typed) label.prepend(element('span', 'typed', typed));
    if (active) label.classList.add('active');
    all.append(label);
  });
  return all;
}

/** The labels of all frames, drawn in the top one. */
export class LabelView {
  private readonly surface: Surface;

  constructor(frame: Frame) {
    this.surface = new Surface(frame, css);
    // The page's own zoom would move the labels away from their targets.
    this.surface.layer.style.zoom = String(1 / (document.documentElement.currentCSSZoom || 1));
  }

  draw(picture: Picture): void {
    const { surface } = this;
    const sketched = picture.provisional && !picture.typed && picture.labels.length > MANY;
    const labels = drawLabels(sketched ? { ...picture, labels: picture.labels.slice(0, 1) } : picture);
    // Shown while it is empty, and anew each time, to be above whatever has opened since.
    surface.layer.replaceChildren();
    surface.show();
    surface.layer.append(...(picture.prompt ? [element('div', 'prompt', picture.prompt)] : []), labels);
    const model = sketched && labels.querySelector<HTMLElement>('.hint');
    if (!model) return;
    const places = placesOf(picture);
    const shown = picture.labels.flatMap(({ text, hidden }, index) =>
      hidden ? [] : { text: picture.capitals ? text.toUpperCase() : text, box: places[index]! },
    );
    labels.replaceWith(sketchLabels(shown, model));
  }

  remove(): void {
    this.surface.remove();
  }
}
