import { Reader } from './reader';

/** A program and its arguments, split and unquoted as the words of an Ex line are. A bar is an ordinary character. */
export function splitWords(text: string): string[] {
  const reader = new Reader(text);
  const words: string[] = [];
  for (reader.skipSpace(); reader.next !== undefined; reader.skipSpace()) {
    let word = reader.word().text;
    while (reader.take(/\|/y)) word += `|${reader.word().text}`;
    words.push(word);
  }
  return words;
}
