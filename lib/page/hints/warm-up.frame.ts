import { isTop } from '@/lib/core/frame/dom.frame';
import { LabelChooser } from './choose/label-chooser';
import { drawLabels, LABEL_FONT } from './draw/view.frame';
import { labelAnchorOf } from './scan/anchor.frame';
import { classifyClickable } from './scan/classify.frame';
import { quickScan } from './scan/targets.frame';
import { linkDestinationKey } from './scan/urls.frame';

/** The warm-up scans only a strip of this height, in pixels, at the top of the viewport. */
const STRIP_HEIGHT = 60;

function warmUp(): void {
  const box = { left: 0, top: 0, right: innerWidth, bottom: STRIP_HEIGHT };
  const { targets } = quickScan((place) => classifyClickable(place, false), box);
  const anchors = targets
    .slice(0, 5)
    .map((target) => ({ group: linkDestinationKey(target.element) ?? '', anchor: labelAnchorOf(target, new Set()) }));
  const chooser = new LabelChooser('as');
  const blankTarget = { frameId: 0, id: 0, prominence: 0, box, group: '', anchor: box };
  chooser.update({
    targets: [blankTarget, ...anchors.map((anchored) => ({ ...blankTarget, ...anchored }))],
    complete: true,
  });
  drawLabels(chooser.viewState());
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  if (context) Object.assign(context, { font: LABEL_FONT }).measureText('A');
}

/**
 * Without this, the first `f` is slow: most of its time goes into compiling this code, setting up the DOM's classes for
 * the extension's world and loading a font. A dry run on a strip of the screen does that work while the page is idle,
 * and adds nothing to the page.
 */
export function warmUpHintsAtIdle(): void {
  if (!isTop) return;
  const scheduleWarmUp = () =>
    requestIdleCallback(() => {
      if (!document.hidden && document.documentElement) warmUp();
    });
  if (document.readyState === 'complete') scheduleWarmUp();
  else addEventListener('load', scheduleWarmUp, { once: true });
}
