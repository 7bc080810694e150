import type { Span } from '@/lib/core/ex/reader';

/** One entry of the configuration set to a value or, without one, removed. */
export interface Write {
  scope: string;
  table: string;
  key: string;
  value?: unknown;
}

/** What one command did to the configuration, and how to write that in the rc. */
export interface Change {
  writes: Write[];
  /** A command that does the same. */
  line: string;
  /** Its argument, if it may share a command with others, as in `set a b c`. */
  word?: string;
  /** `saved` goes into the rc under 'autosave', `unsaved` only by `:mkrc`, and `session` never. */
  lifetime: 'saved' | 'unsaved' | 'session';
}

/** Where the rc makes a change. */
export interface Place {
  statement: Span;
  word?: Span;
  /** The statement has no other word. */
  alone: boolean;
}

export function slotOf({ scope, table, key }: Write): string {
  return `${scope}\n${table}\n${key}`;
}
