import { textOf } from './text';

/** What users know an optional permission as, such as "Downloads". `name` is its name in the manifest. */
export const permissionTitle = (name: string): string => textOf(`permissionTitle.${name}`) || name;
