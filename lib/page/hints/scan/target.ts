import type { Box } from '@/lib/core/frame/geometry';

/**
 * What a target is. Macros store these names. `widget` has an ARIA role or is a code editor, `script` has a mouse
 * listener, and `pointer` has only a pointer cursor.
 */
export type TargetKind =
  | 'link'
  | 'button'
  | 'field'
  | 'select'
  | 'toggle'
  | 'label'
  | 'media'
  | 'widget'
  | 'script'
  | 'pointer'
  | 'pane'
  | 'image'
  | 'text'
  | 'element';

/** Which elements an action is for. */
export type TargetSet =
  | 'clickable'
  | 'links'
  | 'images'
  | 'media'
  | 'panes'
  | 'texts'
  | 'anchors'
  | 'hoverable'
  | 'focusable'
  | 'blocks'
  | 'anything';

/** What to look for, in any frame. */
export interface TargetQuery {
  among: TargetSet;
  /** The name of the option whose selectors apply, if any. */
  tags?: 'hinttags' | 'extendedhinttags';
  /** A CSS selector or an XPath expression that is used instead of `tags`. */
  selector?: string;
  /** Links to the same URL share a label. */
  groupLinksByUrl?: boolean;
  /**
   * A chunk whose method `findTargets` finds the targets, in place of `among`. With `groupsByText`, equal parts of text
   * share a label.
   */
  finder?: { chunk: string; input: unknown; groupsByText?: boolean };
}

/** Identifies a target by its frame and by its id in that frame. */
export interface TargetAddress {
  frameId: number;
  id: number;
}

/** A target as plain data, in the coordinates of the frame that reports it. */
export interface HintTarget extends TargetAddress {
  /** Targets of one group do the same when chosen, and share a label. */
  group: string;
  prominence: number;
  /** The visible part of the target. */
  box: Box;
  /** The box next to which the target's label is placed. */
  anchor: Box;
  /** The target's text. It is present only when 'hintmode' is `filter`. */
  text?: string;
}

export interface ScanResult {
  targets: HintTarget[];
  /** False while a full scan may find more targets. */
  complete: boolean;
}
