import type { Box } from '@/lib/core/frame/geometry';
import type { Stroke } from '@/lib/core/keys/types';
import type { HintTarget, ScanResult } from '../scan/target';

export interface ShownLabel {
  text: string;
  anchor: Box;
  /**
   * The label does not begin with what has been typed. It stays in the layout, so that the other labels do not move.
   */
  hidden?: boolean;
  /** Enter would choose this label's target. */
  active?: boolean;
}

/** Everything that is needed to draw the labels and the prompt. */
export interface LabelViewState {
  /** A full scan is still to come, after which the labels are drawn again. */
  provisional?: boolean;
  labels: ShownLabel[];
  /** The part of the labels that has been typed. */
  typed: string;
  capitals?: boolean;
  /** The user is looking at what is under the labels. */
  invisible?: boolean;
  prompt?: string;
  /** The labels lie on the start of their targets. Words have no room between them. */
  coversTargets?: boolean;
  /** How often the overlapping labels have been rotated. */
  rotations?: number;
}

/** The result of giving a key to a chooser. */
export type ChooserResult =
  /**
   * No target is chosen yet. With `after`, `target` is chosen unless another key comes within that many milliseconds.
   */
  | { is: 'going'; target?: HintTarget; after?: number }
  /**
   * With `rest`, the target was chosen by a part of its text, and the user may be about to type the rest. `shifted` says
   * that the label's last letter was typed with Shift.
   */
  | { is: 'chosen'; target: HintTarget; rest?: string; shifted?: boolean }
  /** The result depends on targets that may still be found. Give the key again when the scan is complete. */
  | { is: 'early' }
  | { is: 'rotate' | 'cancel' | 'unknown' };

/** A way of choosing a target with keys. */
export interface TargetChooser {
  update(result: ScanResult): void;
  press(stroke: Stroke, complete: boolean): ChooserResult;
  /** Changes which target Enter would choose: the next for a `step` of 1, the previous for -1. */
  move?(step: number): void;
  /** Forgets what has been typed. */
  reset(): void;
  viewState(): LabelViewState;
}
