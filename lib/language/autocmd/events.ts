import { type Config, table } from '@/lib/core/config/config';
import { listOption } from '@/lib/core/config/option';
import { siteMatches } from '@/lib/core/config/site-pattern';
import { findOption } from '@/lib/core/ex/registry';

export const EVENTS = [
  'Enter',
  'PageLoadPre',
  'LocationChange',
  'DOMLoad',
  'PageLoad',
  'TabEnter',
  'TabLeave',
  'TabNew',
  'TabClosed',
  'ModeChanged',
  'Fullscreen',
  'DownloadPost',
  'OptionSet',
] as const;
export type EventName = (typeof EVENTS)[number];

export const eventignore = listOption({ name: 'eventignore', short: 'ei', default: [], values: ['all', ...EVENTS] });

export interface Autocommand {
  event: EventName;
  pattern: string;
  command: string;
}

/** The key is the event, the pattern and the command, in that order, so an autocommand defined twice runs once. */
export const autocommands = table<Autocommand>('autocommands', { inPage: true });

/**
 * The autocommands of plugins and remote clients, followed by the user's. An autocommand with an empty command only
 * makes Vimana watch for its event.
 */
export function allAutocommands(config: Config): [string, Autocommand][] {
  return [...(config.preset?.entries(autocommands) ?? []), ...config.entries(autocommands)];
}

/** The name in the `<state>` of `OptionSet`, which is `name=value`. */
export const optionNameIn = (state: string): string => state.split('=', 1)[0] ?? '';

/**
 * A `ModeChanged` pattern is `old:new`, where either mode may be `*`. An `OptionSet` pattern is an option's name, or
 * `*`. The patterns of other events match a URL.
 */
export function autocommandMatches({ event, pattern }: Autocommand, url: string, state = ''): boolean {
  if (event === 'OptionSet') return pattern === '*' || findOption(pattern)?.name === optionNameIn(state);
  if (event !== 'ModeChanged') return siteMatches(pattern, url);
  const modes = state.split(':');
  return pattern.split(':').every((mode, index) => mode === '*' || mode === modes[index]);
}
