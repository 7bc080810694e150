import { ExReader } from './reader';

/** Splits a program and its arguments into unquoted words, as in an Ex line. A bar is an ordinary character. */
export function splitWords(text: string): string[] {
  const reader = new ExReader(text);
  const words: string[] = [];
  for (reader.skipSpace(); reader.next !== undefined; reader.skipSpace()) {
    let word = reader.word().text;
    while (reader.take(/\|/y)) word += `|${reader.word().text}`;
    words.push(word);
  }
  return words;
}
