import type { Frame } from '@/lib/core/frame/frame.frame';
import { LabelChooser } from './choose/label-chooser';
import { createTextMeasurer } from './draw/label-style.frame';
import { drawLabels, labelStyleOf } from './draw/view.frame';
import { labelAnchorOf } from './scan/anchor.frame';
import { classifyClickable } from './scan/classify.frame';
import { quickScan } from './scan/targets.frame';
import { linkDestinationKey } from './scan/urls.frame';

/** A dry run scans only a strip of this height, in pixels, at the top of the viewport. */
const STRIP_HEIGHT = 60;

/** Runs the code that finds and draws labels, and adds nothing to the page. */
export function dryRun(frame: Frame): void {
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
  const style = labelStyleOf(frame);
  drawLabels(chooser.viewState(), style);
  createTextMeasurer(style.font)('A');
}
