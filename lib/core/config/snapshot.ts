import type { Trie } from '@/lib/core/keys/trie';
import type { MapMode } from '@/lib/core/keys/types';
import type { OptionValue } from './option';

/**
 * The key in `storage.local` from which frames read their configuration. The value is derived data, so change the key
 * when its shape changes.
 */
export const SNAPSHOT_KEY = 'snapshot';

/** The settings of one scope. */
export interface SnapshotLayer {
  /** The source and flags of the expression that the tab's URL must match. */
  site?: [string, string];
  options?: Record<string, OptionValue>;
  maps?: Partial<Record<MapMode, Trie>>;
  /** The tables that were declared with `inPage`, by name. */
  tables?: Record<string, Record<string, unknown>>;
}

/** The configuration, compiled so that a frame needs no parser for it. */
export interface Snapshot {
  /** The layers as JSON text. Most frames never get a key press, and so never have to parse them. */
  json: string;
  /** Some settings are missing here because they last only until the browser closes. Frames must ask the background. */
  partial: boolean;
}
