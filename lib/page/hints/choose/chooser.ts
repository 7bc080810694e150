import type { Box } from '@/lib/core/frame/geometry';
import type { Stroke } from '@/lib/core/keys/types';
import type { Survey, Target } from '../scan/target';

export interface ShownLabel {
  text: string;
  anchor: Box;
  /** It does not begin with what has been typed. It keeps its place, so that the others do not move. */
  hidden?: boolean;
  /** Enter would choose it. */
  active?: boolean;
}

/** All that is drawn. */
export interface Picture {
  /** A thorough look is still to come, and another picture with it. */
  provisional?: boolean;
  labels: ShownLabel[];
  /** The part of the labels that has been typed. */
  typed: string;
  capitals?: boolean;
  prompt?: string;
  /** How often the overlapping labels have been rotated. */
  turns?: number;
}

/** What a key led to. */
export type Step =
  /** Nothing yet. With `after`, `target` is chosen unless another key comes within that many milliseconds. */
  | { is: 'going'; target?: Target; after?: number }
  /** With `rest`, it was chosen by a part of its text, and the user may be about to type the rest. */
  | { is: 'chosen'; target: Target; rest?: string }
  /** It depends on targets that may still turn up: give the key again when the survey is complete. */
  | { is: 'early' }
  | { is: 'rotate' | 'cancel' | 'unknown' };

/** A way of choosing a target by keys. */
export interface Chooser {
  update(survey: Survey): void;
  press(stroke: Stroke, complete: boolean): Step;
  /** Marks a later or an earlier target for Enter. */
  move?(step: number): void;
  /** Forgets what has been typed. */
  reset(): void;
  picture(): Picture;
}
