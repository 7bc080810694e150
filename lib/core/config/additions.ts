import type { Command } from '@/lib/core/ex/command';
import { addTexts } from '@/lib/core/i18n/text';
import type { Config } from './config';
import type { AnyOption } from './option';

/** What plugins, a remote client or the companion add to Vimana's own declarations. None of it is ever written to the rc. */
export interface Addition {
  commands?: Command[];
  options?: AnyOption[];
  /** By the keys that they would have in `locales/`. */
  texts?: Record<string, string | undefined>;
  /** Built-in mappings, by `mappingKey`, that could do nothing at present. Their keys go to the page. */
  dormant?: string[];
  /** Writes mappings and the like into the built-in layer, over which the user's configuration lies. */
  configure?(builtin: Config, user: Config): void;
}

const byOwner = new Map<string, Addition>();
let all: readonly Addition[] = [];
let textsAdded = false;

/** It is the same array until one of them changes. */
export function additions(): readonly Addition[] {
  return all;
}

/** Returns whether that changed anything. In the background, use `changeAddition`. */
export function setAddition(owner: string, addition: Addition | undefined): boolean {
  if (byOwner.get(owner) === addition) return false;
  if (addition) byOwner.set(owner, addition);
  else byOwner.delete(owner);
  all = [...byOwner.values()];
  if (!textsAdded) addTexts((key) => all.map(({ texts }) => texts?.[key]).find(Boolean));
  textsAdded = true;
  return true;
}
