import type { Config } from '@/lib/core/config/config';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import type { CaseRule, QueryWord } from '@/lib/core/text/words';
import type { PickerRow } from './picker-row';

export type Icon = 'command' | 'option' | 'value' | 'tab' | 'bookmark' | 'history' | 'search' | 'folder';

export interface Completion {
  /** What replaces the typed text. Wrap page text in `protectText()`. */
  value: string;
  /** What the list shows instead of the value. */
  label?: string;
  description?: string;
  /** A short fact for the end of the row, such as a time. */
  detail?: string;
  /** The keys that are mapped to the same action. */
  keys?: string[];
  icon?: Icon;
  /** The value completes the line, so a click on it runs the line. */
  final?: boolean;
  /** The URL of a page whose site's icon the row shows. */
  site?: string;
  /** The positions to highlight in `${label} ${description}`. By default, the typed words are highlighted. */
  highlights?: number[];
  /** Lets the picker's keys act on the item. */
  row?: PickerRow;
  /** The item is the first, and the line as it is typed opens it. */
  isDefault?: boolean;
  /** Selecting the item leaves the typed text as it is. Enter then runs the line of `row`. */
  keepsText?: boolean;
  /** The colour scheme that the command line takes while the item is selected. */
  scheme?: string;
}

export interface CompletionRequest {
  /** The argument as far as it is typed. */
  text: string;
  /** The values of the arguments before the one being completed. */
  args: Record<string, unknown>;
  config: Config;
  tab: Tab;
  /** From 'wildcase'. */
  caseRule: CaseRule;
  /** An id that stays the same while the command line is open, unless rows are deleted or brought back. */
  opening: number;
  /** Aborts when the line has changed. */
  signal: AbortSignal;
}

export interface Completions {
  items: Completion[];
  /** Where in the typed text the values begin. */
  offset?: number;
  /** The completer has matched and ordered the items itself. Otherwise they are matched by prefix. */
  matched?: boolean;
  /** The words to highlight in labels and descriptions, if they differ from the typed words. */
  words?: QueryWord[];
  /** Describes what Enter would do. If absent, the command's description is shown. */
  hint?: string;
  /** Present if the list is provisional. Returns a better list, and is called only while the line is unchanged. */
  more?(): Promise<Completions>;
}

export type Completer = (request: CompletionRequest) => Completions | Promise<Completions>;

/** Changes a list, and each better list that follows it. */
export function mapCompletions(found: Completions, change: (list: Completions) => Partial<Completions>): Completions {
  const more = found.more?.bind(found);
  return { ...found, ...change(found), more: more && (async () => mapCompletions(await more(), change)) };
}

/** For a command that opens the best match of its argument. */
export function withDefaultItem(found: Completions): Completions {
  return mapCompletions(found, ({ items }) => ({
    items: items.map((item, index) => (index === 0 ? { ...item, isDefault: true } : item)),
  }));
}

/** For a command that does something other than open the item that is chosen. */
export function withoutRows(found: Completions): Completions {
  return mapCompletions(found, ({ items }) => ({ items: items.map((item) => ({ ...item, row: undefined })) }));
}

const completersByName = new Map<string, Completer>();

/** Makes a completer available to `:command -complete={name}`. */
export function completer(name: string, complete: Completer): Completer {
  completersByName.set(name, complete);
  return complete;
}

export function namedCompleters(): ReadonlyMap<string, Completer> {
  return completersByName;
}

/** A completer that another feature registers. It is looked up on each use, so that feature need not be imported. */
export function completerNamed(name: 'url' | 'file'): Completer {
  return (request) => completersByName.get(name)?.(request) ?? { items: [] };
}

type PaletteOffer = (request: CompletionRequest) => Completion | undefined;

const paletteOffers: PaletteOffer[] = [];

/** Lets a feature put a command that suits the present page at the top of the list of commands. */
export function offerInPalette(offer: PaletteOffer): void {
  paletteOffers.push(offer);
}

export const offersFor = (request: CompletionRequest): Completion[] =>
  paletteOffers.flatMap((offer) => offer(request) ?? []);
