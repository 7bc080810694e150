import type { Key, MapMode, Stroke } from './types';

/** What keys mean for a while. Modes form a stack, and the top one gets the keys. */
export interface Mode {
  /** Names the mode in `ModeChanged`, and its text `mode.<name>` in the status line. */
  name: string;
  /** The mappings that apply. Without any, every key goes to `onKey`. */
  maps?: MapMode;
  /** Digits make a count. */
  counts?: boolean;
  /** Keys are text: they keep the keyboard's own letters, and a prefix that leads nowhere is typed after all. */
  typing?: boolean;
  /** `onKey` gets actions too, which otherwise run. */
  verbatim?: boolean;
  /** Macros skip these keys. The mode records their outcome with `frame.record()`. */
  unrecorded?: boolean;
  /** A key that no mapping may start with. */
  ignores?(key: Key): boolean;
  /** Whether this character is sure to go to the page with no other effect, so that the engine need not see it. */
  leavesAlone?(key: Key): boolean;
  /** A key that no mapping took. Return false to give it to the page, which gets all keys if this is absent. */
  onKey?(stroke: Stroke): boolean | void;
  /** The queue has run dry. */
  onIdle?(): void;
}
