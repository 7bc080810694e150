/** An invisible character that tells the number of 'tabnumbers' from a number that belongs to the title. */
const NUMBER_END = '\u2063';

/** A page may have put its own text before the number, as in `document.title = '(2) ' + document.title`. */
const TAB_NUMBER = /\d{1,5}\.\u2063 ?/g;

export function withoutTabNumber(title: string): string {
  return title.includes(NUMBER_END) ? title.replace(TAB_NUMBER, '') : title;
}

export function withTabNumber(title: string, number: number): string {
  return `${number}.${NUMBER_END} ${withoutTabNumber(title)}`;
}
