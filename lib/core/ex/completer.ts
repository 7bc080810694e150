import type { Config } from '@/lib/core/config/config';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import type { CaseRule, Word } from '@/lib/core/text/words';

export type Icon = 'command' | 'option' | 'value' | 'tab' | 'bookmark' | 'history' | 'search';

export interface Completion {
  /** What replaces the typed text. Wrap page text in `protect()`. */
  value: string;
  /** What the list shows instead of the value. */
  label?: string;
  description?: string;
  /** The keys that do the same. */
  keys?: string[];
  icon?: Icon;
  /** Nothing is left to type after it, so a click runs the line. */
  final?: boolean;
}

export interface CompletionRequest {
  /** The argument as far as it is typed. */
  text: string;
  /** The arguments before it. */
  args: Record<string, unknown>;
  config: Config;
  tab: Tab;
  /** From 'wildcase'. */
  caseRule: CaseRule;
  /** The same number for as long as the command line stays open. */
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
  /** What to highlight in labels and descriptions, where that is not simply the typed words. */
  words?: Word[];
  /** What Enter would do. Without it, the command's description is shown. */
  hint?: string;
  /** The list is not the last word. This gives a better one, and is called only while the line stays the same. */
  more?(): Promise<Completions>;
}

export type Completer = (request: CompletionRequest) => Completions | Promise<Completions>;

const named = new Map<string, Completer>();

/** Makes a completer available to `:command -complete={name}`. */
export function completer(name: string, complete: Completer): Completer {
  named.set(name, complete);
  return complete;
}

export function namedCompleters(): ReadonlyMap<string, Completer> {
  return named;
}

/** The completer that another feature declares under this name. It is looked up at each use, so it need not be imported. */
export function completerNamed(name: 'url' | 'file'): Completer {
  return (request) => named.get(name)?.(request) ?? { items: [] };
}
