import { type Config, table } from '@/lib/core/config/config';
import { listOption } from '@/lib/core/config/option';
import { siteMatches } from '@/lib/core/config/site-pattern';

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

/** A `ModeChanged` pattern is `old:new`, where either mode may be `*`. The patterns of other events match a URL. */
export function autocommandMatches({ event, pattern }: Autocommand, subject: string): boolean {
  if (event !== 'ModeChanged') return siteMatches(pattern, subject);
  const modes = subject.split(':');
  return pattern.split(':').every((mode, index) => mode === '*' || mode === modes[index]);
}
