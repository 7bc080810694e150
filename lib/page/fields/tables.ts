export const namesIn = <T extends object>(table: T): (keyof T)[] => Object.keys(table) as (keyof T)[];
export const isKeyOf = <T extends object>(table: T, name: PropertyKey): name is keyof T => Object.hasOwn(table, name);
