import { isTop } from '@/lib/core/frame/dom.frame';
import { LabelChooser } from './choose/label-chooser';
import { drawLabels, FONT } from './draw/view.frame';
import { anchorOf } from './scan/anchor.frame';
import { clickable } from './scan/classify.frame';
import { glance } from './scan/targets.frame';
import { destinationOf } from './scan/urls.frame';

/** The height of the strip of the screen that is looked at. */
const STRIP = 60;

function rehearse(): void {
  const box = { left: 0, top: 0, right: innerWidth, bottom: STRIP };
  const { targets } = glance((place) => clickable(place, false), box);
  const anchors = targets
    .slice(0, 5)
    .map((target) => ({ group: destinationOf(target.element) ?? '', anchor: anchorOf(target, new Set()) }));
  const chooser = new LabelChooser('as');
  const blank = { frameId: 0, id: 0, prominence: 0, box, group: '', anchor: box };
  chooser.update({ targets: [blank, ...anchors.map((known) => ({ ...blank, ...known }))], complete: true });
  drawLabels(chooser.picture());
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  if (context) Object.assign(context, { font: FONT }).measureText('A');
}

/**
 * Most of the time of a first `f` goes into compiling this code, setting up the DOM's classes for our world and loading
 * a font. A dry run on a strip of the screen does that while the page is idle, and leaves nothing in it.
 */
export function rehearseAtIdle(): void {
  if (!isTop) return;
  const atIdle = () => requestIdleCallback(() => document.hidden || !document.documentElement || rehearse());
  if (document.readyState === 'complete') atIdle();
  else addEventListener('load', atIdle, { once: true });
}
