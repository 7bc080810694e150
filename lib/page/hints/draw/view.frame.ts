import type { Frame } from '@/lib/core/frame/frame.frame';
import { element, Surface } from '@/lib/core/frame/surface.frame';
import type { LabelViewState } from '../choose/chooser';
import type { hintfont, hintsize } from '../hints.commands';
import { paintLabelsOnCanvas } from './canvas.frame';
import css from './hints.css?inline';
import { type LabelStyle, labelStyle } from './label-style.frame';
import { type PlacedLabel, placeLabels } from './layout';

/** With more labels than this, the labels are painted on a canvas until the full scan has finished. */
const CANVAS_LABEL_THRESHOLD = 300;

export function labelStyleOf(frame: Frame): LabelStyle {
  return labelStyle(frame.option<typeof hintsize>('hintsize'), frame.option<typeof hintfont>('hintfont'));
}

function layOutLabels({ labels, capitals, coversTargets }: LabelViewState, style: LabelStyle): PlacedLabel[] {
  // The size of the visual viewport excludes the scrollbars.
  const { width, height, scale } = visualViewport!;
  const sized = labels.map(({ text, anchor }) => ({
    anchor,
    coversTarget: coversTargets,
    width: style.widthOf(capitals ? text.toUpperCase() : text),
    height: style.height,
  }));
  return placeLabels(sized, { width: width * scale, height: height * scale });
}

export function drawLabels(viewState: LabelViewState, style: LabelStyle): HTMLElement {
  const { labels, typed, capitals, rotations = 0 } = viewState;
  const boxes = layOutLabels(viewState, style);
  const layers = boxes.reduce((most, { layer }) => Math.max(most, layer + 1), 1);
  const container = element('div', capitals ? 'labels capitals' : 'labels');
  container.style.font = style.font;
  const template = element('div', 'hint');
  let flowBottom = 0;
  labels.forEach(({ text, hidden, active }, index) => {
    if (hidden) return;
    const { left, top, right, bottom, layer } = boxes[index]!;
    const label = template.cloneNode() as HTMLElement;
    const zIndex = (layer + rotations) % layers;
    const stacking = zIndex ? `;position:relative;z-index:${zIndex}` : '';
    label.style.cssText = `margin:${top - flowBottom}px 0 0 ${left}px;width:${right - left}px${stacking}`;
    flowBottom = bottom;
    label.textContent = text.slice(typed.length);
    if (typed) label.prepend(element('span', 'typed', typed));
    if (active) label.classList.add('active');
    container.append(label);
  });
  return container;
}

/** Draws the labels of all frames in the top frame. */
export class LabelView {
  private readonly surface: Surface;
  private readonly style: LabelStyle;

  constructor(frame: Frame) {
    this.surface = new Surface(frame, css);
    this.style = labelStyleOf(frame);
    // Without this, the page's CSS `zoom` moves the labels away from their targets.
    this.surface.layer.style.zoom = String(1 / (document.documentElement.currentCSSZoom || 1));
  }

  draw(viewState: LabelViewState): void {
    const { surface, style } = this;
    const useCanvas = viewState.provisional && !viewState.typed && viewState.labels.length > CANVAS_LABEL_THRESHOLD;
    const labels = drawLabels(useCanvas ? { ...viewState, labels: viewState.labels.slice(0, 1) } : viewState, style);
    // The surface is shown while it is still empty. It is shown again on each draw, so that it stays above whatever the
    // page has opened since the last draw.
    surface.layer.replaceChildren();
    surface.layer.style.opacity = viewState.invisible ? '0' : '';
    surface.show();
    surface.layer.append(...(viewState.prompt ? [element('div', 'prompt', viewState.prompt)] : []), labels);
    const sampleLabel = useCanvas && labels.querySelector<HTMLElement>('.hint');
    if (!sampleLabel) return;
    const boxes = layOutLabels(viewState, style);
    const shown = viewState.labels.flatMap(({ text, hidden }, index) =>
      hidden ? [] : { text: viewState.capitals ? text.toUpperCase() : text, box: boxes[index]! },
    );
    labels.replaceWith(paintLabelsOnCanvas(shown, sampleLabel));
  }

  remove(): void {
    this.surface.remove();
  }
}
