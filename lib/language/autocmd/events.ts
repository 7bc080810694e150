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

/** Keyed by all three parts, starting with the event: defining the same one twice makes it run once. */
export const autocommands = table<Autocommand>('autocommands', { inPage: true });

/** Those that plugins and remote control have added, then the user's. One with no command only asks for its event. */
export function allAutocommands(config: Config): [string, Autocommand][] {
  return [...(config.preset?.entries(autocommands) ?? []), ...config.entries(autocommands)];
}

/** `ModeChanged` patterns are `old:new`, either of which may be `*`. All others match a URL. */
export function matches({ event, pattern }: Autocommand, subject: string): boolean {
  if (event !== 'ModeChanged') return siteMatches(pattern, subject);
  const modes = subject.split(':');
  return pattern.split(':').every((mode, index) => mode === '*' || mode === modes[index]);
}
