import type { Change } from '@/lib/core/config/change';
import { Config } from '@/lib/core/config/config';
import { type Environment, Program } from '@/lib/core/ex/program';
import { fail, UserError } from '@/lib/core/i18n/errors';
import { textOf, type TextValues } from '@/lib/core/i18n/text';
import { withPreset } from '@/lib/core/rc/compile';
import type { Peer } from './peer';

export function refuse(reason: string, values?: TextValues): never {
  throw new UserError(textOf(`import.reason.${reason}`, values));
}

/** Runs Ex on a configuration, and throws its first error. What would act on the browser is only parsed. */
function run(ex: string, config: Config, url?: string): Change[] {
  const changes: Change[] = [];
  const environment: Environment = {
    url: url ? () => url : undefined,
    need: (kind) => (kind === 'register' ? '' : refuse('file')),
    show: () => undefined,
    problem: ({ message }) => fail('ex.verbatim', { text: message }),
    changed: (change) => changes.push(change),
  };
  const program = new Program({ ex, script: url ? undefined : 'import' }, environment);
  while (program.advance(config));
  return changes;
}

/** One pass over a file. Each line is tried on our interpreter, so that none gets into the rc with an error. */
export class Session {
  /** What the lines so far have configured. */
  config = withPreset(new Config());
  /** What the user should know about the present line. */
  readonly notes = new Set<string>();
  /** Whether the present line would run JavaScript or a program. */
  code = false;
  /** The site patterns to which mappings are limited from here on. */
  sites: string[] = [];
  /** How far inside mappings and other commands the present command is. */
  depth = 0;

  constructor(
    readonly peer: Peer,
    /** What the whole file configured in the pass before. A line may use what a later one defines. */
    readonly outcome: Config,
  ) {}

  note(name: string, values?: TextValues): void {
    this.notes.add(textOf(`import.note.${name}`, values));
  }

  /** Checks a command that runs later, as from a key. */
  check(ex: string): void {
    if (!/<(q-)?(args|count|bang|url|title|tab)>/i.test(ex))
      run(ex.replaceAll('<Any>', 'a'), this.outcome.clone(), 'https://example.com/');
  }

  /** Takes lines into the configuration, all or none. Code is only checked. */
  accept(lines: string[]): void {
    const config = this.config.clone();
    if (lines.some((line) => /[\r\n]|^\s*\\/.test(line))) refuse('form');
    for (const line of lines) run(line, config);
    this.code ||= lines.some((line) => /javascript:/i.test(line));
    if (!this.code) this.config = config;
  }
}
