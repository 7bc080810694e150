import type { ConfigWrite } from '@/lib/core/config/change';
import type { Config } from '@/lib/core/config/config';
import { Program, type ProgramContext } from '@/lib/core/ex/program';
import { fail } from '@/lib/core/i18n/errors';

/**
 * Tries Ex lines on a configuration. They run on one copy, whose writes are taken back afterwards, because a new copy
 * for each line would make the time grow with the square of the file's length.
 */
export class ConfigTrial {
  private readonly copy: Config;

  constructor(readonly config: Config) {
    this.copy = config.clone();
  }

  /**
   * Runs the lines, and throws the first error. Commands that would act on the browser are only parsed. With a `url`,
   * the lines run as if they were typed on that page. The writes reach `config` only if `keep` returns true for them.
   */
  run(lines: string[], { url, keep }: { url?: string; keep?: (writes: ConfigWrite[]) => boolean } = {}): void {
    const { config, copy } = this;
    const writes: ConfigWrite[] = [];
    const environment: ProgramContext = {
      url: url ? () => url : undefined,
      need: (kind) => (kind === 'register' ? '' : fail('import.reason.file')),
      show: () => undefined,
      problem: ({ message }) => fail('ex.verbatim', { text: message }),
      changed: (change) => writes.push(...change.writes),
    };
    try {
      for (const ex of lines) {
        const program = new Program({ ex, script: url ? undefined : 'import' }, environment);
        while (program.advance(copy));
      }
      if (!keep?.(writes)) return;
      for (const write of writes.splice(0)) config.apply(write);
      config.preset = copy.preset;
    } finally {
      for (const { table, key, scope } of [...writes, ...copy.takeWrites()])
        copy.apply({ table, key, scope, value: config.get({ name: table }, key, scope) });
      copy.preset = config.preset;
    }
  }
}
