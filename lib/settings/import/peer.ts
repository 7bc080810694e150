import type { PresetName } from '@/lib/core/rc/presets';
import type { Session } from './session';
import type { Table } from './table';

/** A part of the imported file. */
export interface Source {
  /** Its first line, counted from 1. */
  line: number;
  /** As it is quoted if it cannot be translated. */
  text: string;
  /** Gives our Ex lines, or fails with the reason. A comment or an empty line has none, and `text` is what it says. */
  translate?: (session: Session) => string[];
}

/** Translates what follows a command's name, its bang included. `ours` is the command that the rule names. */
export type Handler = (rest: string, session: Session, ours: string) => string[];

/** A program whose configuration can be imported. */
export interface Peer {
  id: string;
  title: string;
  preset: PresetName;
  table: Table;
  /** The peer whose rules hold where this one has none. */
  base?: Peer;
  fileName: RegExp;
  /** Matches each line that only this peer would have. */
  telltale: RegExp;
  read(text: string): Source[];
  /** The commands in one line. */
  split?(line: string): string[];
  handlers?: Record<string, Handler>;
  /** `<C-X>` includes Shift. */
  casedKeys?: boolean;
}
