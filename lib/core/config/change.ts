import type { ExSpan } from '@/lib/core/ex/reader';

/** Sets one entry of the configuration, or removes the entry if `value` is absent. */
export interface ConfigWrite {
  scope: string;
  table: string;
  key: string;
  value?: unknown;
}

/** What one command did to the configuration, and how to write that in the rc. */
export interface ConfigChange {
  writes: ConfigWrite[];
  /** An Ex command that makes the same change. */
  line: string;
  /** The argument of `line`, if it may share a command with other arguments, as in `set a b c`. */
  word?: string;
  /** `saved` goes into the rc if 'autosave' is on, `unsaved` only on `:mkrc`, and `session` never. */
  lifetime: 'saved' | 'unsaved' | 'session';
}

/** The part of the rc's text that makes a change. */
export interface RcLocation {
  /** The statement, with each prefix such as `:site` or `:silent` that applies to nothing else. */
  statement: ExSpan;
  /** The statement shares a prefix with others, as in `site a.com set a | set b`. */
  sharesPrefix: boolean;
  word?: ExSpan;
  /** The statement makes only this change: it has no argument besides `word`. */
  isWholeStatement: boolean;
}

export function entryIdOf({ scope, table, key }: ConfigWrite): string {
  return `${scope}\n${table}\n${key}`;
}
