import { fold } from '@/lib/core/text/fold';

const WORD = /^[\p{L}\p{N}]/u;

/** Tells the letters with which a user finishes a target's text, after it has matched, from their next command. */
export class TrailingKeys {
  /** A letter was wrong, so there is no telling where in the word they are. */
  private slipped = false;

  constructor(private rest: string) {}

  get inWord(): boolean {
    return this.slipped || WORD.test(this.rest);
  }

  /** Whether a letter belongs to the text. While `hurried`, so does a typing mistake in the middle of a word. */
  takes(letter: string, hurried: boolean): boolean {
    const folded = fold(letter);
    if (!this.slipped && this.rest.startsWith(folded)) {
      this.rest = this.rest.slice(folded.length);
      return true;
    }
    return (this.slipped = hurried && this.inWord && WORD.test(folded));
  }
}
