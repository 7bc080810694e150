export type OptionValue = boolean | number | string | string[];
export type OptionType = 'boolean' | 'number' | 'string' | 'enum' | 'charlist' | 'stringlist';

export interface Option<T, Name extends string = string> {
  kind: 'option';
  /** In `locales/`, `option.<name>` describes the option, and `option.<name>.<value>` describes a value. */
  name: Name;
  short?: string;
  type: OptionType;
  default: T;
  /** The option cannot differ by site or by tab. */
  global?: boolean;
  /** The allowed values of an enum, or the allowed items of a list. */
  values?: readonly string[];
  min?: number;
  max?: number;
  /** Extra validation: calls `fail` on a value that has the right type but is invalid. */
  check?(value: T): void;
  /**
   * Present if the browser itself applies the option, which then cannot differ by tab. Calls `fail` on a site pattern
   * that the browser cannot use.
   */
  checkSite?(pattern: string): void;
  /** Present if the option reflects a state of the browser and is not stored. Returns the Ex that sets the state. */
  command?(value: T): string;
  /** Converts the value for frames, which would otherwise need a parser to use it. */
  forPage?(value: T): OptionValue;
}

export type AnyOption = Option<OptionValue>;

type OptionDeclaration<T, Name extends string> = Omit<Option<T, Name>, 'kind' | 'type'>;

function optionFactory<T>(
  type: OptionType,
): <const Name extends string>(declared: OptionDeclaration<T, Name>) => Option<T, Name> {
  return (declared) => ({ kind: 'option', type, ...declared });
}

// Exporting an option from a `*.commands.ts` file registers it.
export const booleanOption = optionFactory<boolean>('boolean');
export const numberOption = optionFactory<number>('number');
export const stringOption = optionFactory<string>('string');
/** A string of distinct characters. */
export const charlistOption = optionFactory<string>('charlist');
/** A comma-separated list. `\,` is a comma inside an item. */
export const listOption = optionFactory<string[]>('stringlist');

export function enumOption<const Name extends string, const V extends string>(
  declared: OptionDeclaration<NoInfer<V>, Name> & { values: readonly V[] },
): Option<V, Name> {
  return { kind: 'option', type: 'enum', ...declared };
}
