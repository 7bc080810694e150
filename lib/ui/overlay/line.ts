import type { EngineSettings } from '@/lib/core/keys/engine';
import type { Cursor } from '@/lib/core/keys/trie';
import type { Step, Stroke } from '@/lib/core/keys/types';

/** All that a command line needs to know to take keys. */
export interface LineRequest {
  /** Tells this opening from the ones before it. */
  id: number;
  /** `:` is for Ex commands. Any other prompt asks for plain text. */
  prompt: string;
  text: string;
  /** The asker wants to hear of each change. */
  watch: boolean;
  keys: {
    mappings: Cursor;
    builtin: Cursor;
    settings: EngineSettings;
    abbreviations: Record<string, Step[] | undefined>;
  };
}

/** What a command line tells the frame that opened it. */
export interface LineEvents {
  changed(event: { id: number; text: string }): void;
  /** Without a text, it was cancelled. */
  finished(event: { id: number; text?: string }): void;
}

/** A command line as the frame that opened it drives it, in the overlay or in the page itself. */
export interface Line {
  /** Starts on the keys typed so far, unseen. Returns whether they have already finished it. */
  open(input: { request: LineRequest; strokes: Stroke[] }): Promise<boolean>;
  /** Takes the focus. Its own keys wait until the next `feed`, which has the last that were typed in the page. */
  focus(): Promise<void>;
  feed(strokes: Stroke[]): Promise<void>;
  /** Returns the keys that came after the end. */
  close(): Promise<Stroke[]>;
}
