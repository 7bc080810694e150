import type { Box } from '@/lib/core/frame/geometry';

/** What a target is. Macros store these names. */
export type Kind =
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
  'clickable' | 'links' | 'images' | 'media' | 'panes' | 'texts' | 'anchors' | 'hoverable' | 'focusable' | 'blocks';

/** What to look for, in any frame. */
export interface Query {
  among: TargetSet;
  /** The option whose selectors apply, if any. */
  tags?: 'hinttags' | 'extendedhinttags';
  /** CSS or XPath that says which elements, in place of the option. */
  selector?: string;
  /** Links to one URL get one label. */
  shared?: boolean;
}

/** The way to a target: its frame, and the number by which that frame knows it. */
export interface Address {
  frameId: number;
  id: number;
}

/** A target as plain data, in the coordinates of the frame that reports it. */
export interface Target extends Address {
  /** Targets of one group do the same, and share a label. */
  group: string;
  prominence: number;
  /** Its visible part. */
  box: Box;
  /** What its label goes by. */
  anchor: Box;
  /** Only when filtering. */
  text?: string;
}

export interface Survey {
  targets: Target[];
  /** False while a closer look may find more. */
  complete: boolean;
}
