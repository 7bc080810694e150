import type { PresetName } from '@/lib/core/rc/presets';
import type { ImportSession } from './session';
import type { TranslationTable } from './table';

/** A command, a comment or an empty line of the imported file. */
export interface PeerStatement {
  /** The number of the statement's first line, counted from 1. It is 0 for a default that the file leaves out. */
  line: number;
  /** The text that is quoted in the rc if the statement cannot be translated. For a comment, the comment's text. */
  text: string;
  /** Returns our Ex lines, or fails with the reason. Absent for a comment or an empty line. */
  translate?: (session: ImportSession) => string[];
}

/**
 * Translates a command into our Ex lines. `rest` is what follows the command's name, including a bang. `ourCommand` is
 * the command that the table's rule names.
 */
export type PeerCommandHandler = (rest: string, session: ImportSession, ourCommand: string) => string[];

/** A "peer": another Vim-like browser or extension, whose configuration can be imported. */
export interface PeerProgram {
  id: string;
  title: string;
  preset: PresetName;
  table: TranslationTable;
  /** The peer whose rules apply to names for which this peer has no rule. */
  base?: PeerProgram;
  fileName: RegExp;
  /** Matches lines that only this peer's files would have. Used to detect the format. */
  distinctiveLine: RegExp;
  /** Matches a JSON file that only this peer, or one that has it as its base, would write. */
  distinctiveJson?: RegExp;
  read(text: string): PeerStatement[];
  /** Returns the Ex lines for the peer's defaults, if its table cannot list them in the peer's own language. */
  translateDefaults?(session: ImportSession): string[];
  /** Splits a line into its commands. */
  split?(line: string): string[];
  /** The keys are the names that follow `@` in the table's rules. */
  handlers?: Record<string, PeerCommandHandler>;
  /** Whether an uppercase letter in a key name, as in `<C-X>`, implies Shift. */
  uppercaseImpliesShift?: boolean;
  /** Whether the peer gets keys such as `<C-w>`, which browsers keep from extensions. Their mappings move to Alt. */
  getsReservedKeys?: boolean;
  /** Whether a mapping runs at once although a longer one begins with it. */
  neverWaits?: boolean;
  /** Whether a space at the end of a mapping's line is part of the mapping. */
  keepsFinalSpace?: boolean;
  /** Whether `:open` takes the search keywords that the user has set up in the browser. */
  usesBrowserKeywords?: boolean;
  /** What stands for a fact about the page in a shell line. Each value is the end of the name of our variable. */
  variables?: Record<string, 'URL' | 'TITLE' | 'SELECTION'>;
  /** Matches any of the peer's variables, including those that we lack. */
  anyVariable?: RegExp;
}
