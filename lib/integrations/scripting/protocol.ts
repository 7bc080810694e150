/** The id of the world in which the user's JavaScript runs, isolated from the page's scripts and from Vimana's. */
export const WORLD_ID = 'vimana';
/** The name of the script that `:js` and the rc's JavaScript make up. */
export const RC_SCRIPT_NAME = 'vimanarc';

export interface WorldScript {
  name: string;
  /** The sources run in order, once in each page, before any other code of the script. */
  sources: string[];
}

export interface InvocationVariables {
  args: string;
  bang: boolean;
  count?: number;
}

/** What a plugin's function is called with. */
export interface HandlerInput extends InvocationVariables {
  values: string[];
  /** For the event `OptionSet`. */
  changed?: Pick<Vimana.Event, 'option' | 'value'>;
}

/** A request from the background to the user-script world. */
export type WorldRequest =
  | { kind: 'evaluate'; script: WorldScript; code: string; variables?: InvocationVariables }
  | { kind: 'parse'; code: string }
  | { kind: 'load'; script: WorldScript }
  | { kind: 'call'; script: WorldScript; handler: string; input: HandlerInput };

/** Every injected script is wrapped to return this, because Chromium reports nothing when a script throws. */
export interface ScriptResult {
  value?: unknown;
  error?: string;
}
