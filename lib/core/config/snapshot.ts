import type { Trie } from '@/lib/core/keys/trie';
import type { MapMode } from '@/lib/core/keys/types';
import type { OptionValue } from './option';

/** Where in `storage.local` frames read their configuration. It is derived data: rename it when its shape changes. */
export const SNAPSHOT_KEY = 'snapshot';

/** The settings of one scope. */
export interface Layer {
  /** The source and flags of the expression that the tab's URL must match. */
  site?: [string, string];
  options?: Record<string, OptionValue>;
  maps?: Partial<Record<MapMode, Trie>>;
  /** The tables that were declared with `inPage`, by name. */
  tables?: Record<string, Record<string, unknown>>;
}

/** The configuration, compiled so that a frame needs no parser for it. */
export interface Snapshot {
  /** The layers, as text: most frames never get a key, and so never have to parse it. */
  json: string;
  /** Not all is in here, as some settings hold only for this run of the browser: ask the background. */
  partial: boolean;
}
