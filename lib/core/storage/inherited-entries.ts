type EntriesByName = Record<string, unknown>;

/** Splits a copy of a table into the entries of its own and the names of those that it shares with the original. */
export function withoutInherited(
  copy: EntriesByName,
  original: EntriesByName,
): { value: EntriesByName; inherited: string[] } {
  const isInherited = (name: string): boolean => Object.hasOwn(original, name) && original[name] === copy[name];
  return {
    value: Object.fromEntries(Object.entries(copy).filter(([name]) => !isInherited(name))),
    inherited: Object.keys(copy).filter(isInherited),
  };
}

/** Puts a copy together again. An inherited entry has the original's present value, and is gone if the original's is. */
export function withInherited(value: EntriesByName, inherited: string[], original: EntriesByName): EntriesByName {
  const names = new Set(inherited);
  return { ...Object.fromEntries(Object.entries(original).filter(([name]) => names.has(name))), ...value };
}
