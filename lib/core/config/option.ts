export type OptionValue = boolean | number | string | string[];
export type OptionType = 'boolean' | 'number' | 'string' | 'enum' | 'charlist' | 'stringlist';

export interface Option<T, Name extends string = string> {
  kind: 'option';
  /** Its text is `option.<name>` in `locales/`, and that of a value `option.<name>.<value>`. */
  name: Name;
  short?: string;
  type: OptionType;
  default: T;
  /** It cannot differ by site or by tab. */
  global?: boolean;
  /** The only values of an enum, or the only items of a list. */
  values?: readonly string[];
  min?: number;
  max?: number;
  /** Calls `fail` on a value that the type alone would let through. */
  check?(value: T): void;
  /** The browser applies it, and so it cannot differ by tab. Calls `fail` on a site pattern that is of no use there. */
  checkSite?(pattern: string): void;
  /** It shows a state of the browser, and is not stored. Changing it runs this Ex. */
  command?(value: T): string;
  /** The form in which frames get the value, where it would otherwise take them a parser. */
  forPage?(value: T): OptionValue;
}

export type AnyOption = Option<OptionValue>;

type Declared<T, Name extends string> = Omit<Option<T, Name>, 'kind' | 'type'>;

function declare<T>(type: OptionType): <const Name extends string>(declared: Declared<T, Name>) => Option<T, Name> {
  return (declared) => ({ kind: 'option', type, ...declared });
}

// Exporting an option from a `*.commands.ts` file registers it.
export const booleanOption = declare<boolean>('boolean');
export const numberOption = declare<number>('number');
export const stringOption = declare<string>('string');
/** A string of distinct characters. */
export const charlistOption = declare<string>('charlist');
/** Items between commas. `\,` is a comma inside one. */
export const listOption = declare<string[]>('stringlist');

export function enumOption<const Name extends string, const V extends string>(
  declared: Declared<NoInfer<V>, Name> & { values: readonly V[] },
): Option<V, Name> {
  return { kind: 'option', type: 'enum', ...declared };
}
