import { unprotectText } from '@/lib/core/keys/protected-text';

/** Moves through the history entries that start with the typed text. */
export class HistoryNavigator {
  /** The typed text, followed by the matching history entries, newest first. */
  private readonly lines: string[];
  private index = 0;

  /** `history` has the newest line last. */
  constructor(history: string[], typed: string) {
    const prefix = unprotectText(typed);
    const extendsTyped = (line: string): boolean => line.startsWith(prefix) && line !== prefix;
    this.lines = [typed, ...history.filter((line) => extendsTyped(unprotectText(line))).reverse()];
  }

  get isOnHistoryEntry(): boolean {
    return this.index > 0;
  }

  /** Moves to the next older line, or with -1 to the next newer line, and returns that line. Stops at either end. */
  step(direction: 1 | -1): string {
    this.index = Math.max(0, Math.min(this.lines.length - 1, this.index + direction));
    return this.lines[this.index] ?? '';
  }
}
