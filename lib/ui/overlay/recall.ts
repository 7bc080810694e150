import { reveal } from '@/lib/core/keys/literal';

/** A walk through the earlier lines that start like the typed one. */
export class Recall {
  /** What was typed, then the earlier lines, newest first. */
  private readonly lines: string[];
  private at = 0;

  /** `history` has the newest line last. */
  constructor(history: string[], typed: string) {
    const start = reveal(typed);
    const fits = (line: string): boolean => line.startsWith(start) && line !== start;
    this.lines = [typed, ...history.filter((line) => fits(reveal(line))).reverse()];
  }

  get away(): boolean {
    return this.at > 0;
  }

  /** The next older line, or with -1 the next newer. At either end it stays. */
  step(by: 1 | -1): string {
    this.at = Math.max(0, Math.min(this.lines.length - 1, this.at + by));
    return this.lines[this.at] ?? '';
  }
}
