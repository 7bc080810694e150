import type { EngineSettings } from '@/lib/core/keys/engine';
import type { TrieCursor } from '@/lib/core/keys/trie';
import type { MappingStep, Stroke } from '@/lib/core/keys/types';

/** Everything that a command line needs in order to handle keys. */
export interface LineRequest {
  /** Distinguishes this opening of the command line from earlier ones. */
  id: number;
  /** `:` is for Ex commands. Any other prompt asks for plain text. */
  prompt: string;
  text: string;
  /** Whether the frame that opened the line wants a `changed` event for each change of the text. */
  watch: boolean;
  /** The id of the list from which the user must choose the answer (see `withChoices`). */
  choices?: string;
  keys: {
    mappings: TrieCursor;
    builtin: TrieCursor;
    settings: EngineSettings;
    abbreviations: Record<string, MappingStep[] | undefined>;
  };
}

/** The events that a command line sends to the frame that opened it. */
export interface LineEvents {
  changed(event: { id: number; text: string }): void;
  /** `text` is absent if the user cancelled the line. `choice` is the index of the chosen answer. */
  finished(event: { id: number; text?: string; choice?: number }): void;
}

/** The methods by which a frame controls a command line, which is either in the overlay or in the page itself. */
export interface CommandLineUi {
  /** Handles the keys typed so far, before the line is visible. Returns whether those keys have finished the line. */
  open(input: { request: LineRequest; strokes: Stroke[] }): Promise<boolean>;
  /**
   * Takes the focus. Keys typed into the line then wait until the next `feed`, which delivers the last keys that were
   * typed in the page.
   */
  focus(): Promise<void>;
  feed(strokes: Stroke[]): Promise<void>;
  /** Closes the line. Returns the keys that arrived after it was submitted or cancelled. */
  close(): Promise<Stroke[]>;
}
