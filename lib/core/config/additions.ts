import type { Command } from '@/lib/core/ex/command';
import { addTexts } from '@/lib/core/i18n/text';
import type { Config } from './config';
import type { AnyOption } from './option';

/** The declarations that a plugin, a remote client or the companion adds. They are never written to the rc. */
export interface Addition {
  commands?: Command[];
  options?: AnyOption[];
  /** Texts for the user, under the keys that they would have in `locales/`. */
  texts?: Record<string, string | undefined>;
  /** The `mappingKey` of each built-in mapping that could do nothing at present. Their keys go to the page. */
  dormant?: string[];
  /** Writes mappings and other settings into the built-in layer, which the user's configuration overrides. */
  configure?(builtin: Config, user: Config): void;
}

const byOwner = new Map<string, Addition>();
let allAdditions: readonly Addition[] = [];
let textsAdded = false;

/** Returns the same array until an addition changes, so callers can compare it by identity. */
export function additions(): readonly Addition[] {
  return allAdditions;
}

/** Sets or removes an addition, and returns whether anything changed. In the background, use `changeAddition`. */
export function setAddition(owner: string, addition: Addition | undefined): boolean {
  if (byOwner.get(owner) === addition) return false;
  if (addition) byOwner.set(owner, addition);
  else byOwner.delete(owner);
  allAdditions = [...byOwner.values()];
  if (!textsAdded) addTexts((key) => allAdditions.map(({ texts }) => texts?.[key]).find(Boolean));
  textsAdded = true;
  return true;
}
