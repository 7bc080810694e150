import type { Config } from '@/lib/config/config';
import type { Tab } from '@/lib/messaging/tabs.background';

export interface Completion {
  /** What replaces the typed text. */
  value: string;
  /** What the list shows instead of the value. */
  label?: string;
  description?: string;
  /** The keys that do the same. */
  keys?: string[];
}

export interface CompletionRequest {
  /** The argument as far as it is typed. */
  text: string;
  /** The arguments before it. */
  args: Record<string, unknown>;
  config: Config;
  tab: Tab;
}

export interface Completions {
  items: Completion[];
  /** Where in the typed text the values begin. */
  offset?: number;
  /** The completer has matched and ordered the items itself. Otherwise they are matched by prefix. */
  matched?: boolean;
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
