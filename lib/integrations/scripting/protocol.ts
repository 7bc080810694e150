/** The world in which the user's JavaScript runs, apart from the page's and from Vimana's own. */
export const WORLD = 'vimana';
/** The name of the script that `:js` and the rc's JavaScript make up. */
export const RC_SCRIPT = 'vimanarc';

export interface Script {
  name: string;
  /** They run in order, once in each page, before anything else of the script does. */
  sources: string[];
}

export interface Variables {
  args: string;
  bang: boolean;
  count?: number;
}

/** What the background asks of the world. */
export type WorldRequest =
  | { kind: 'evaluate'; script: Script; code: string; variables?: Variables }
  | { kind: 'parse'; code: string }
  | { kind: 'load'; script: Script }
  | { kind: 'call'; script: Script; handler: string; input: Variables & { values: string[] } };

/** Chromium reports nothing of a script that throws, so every one is wrapped to answer with this. */
export interface Outcome {
  value?: unknown;
  error?: string;
}
