import { setDownloadRunner } from '@/lib/browser/downloads/program.background';
import { fail } from '@/lib/core/i18n/errors';
import { service } from '@/lib/core/messaging/message.background';
import { workingFolder } from './files.background';
import { requireCompanion } from './host.background';
import { describeFailure } from './program-result';

export const downloadRunner = service(() =>
  setDownloadRunner(async () => {
    const { host } = await requireCompanion();
    return async (argv, env) => {
      const result = await host.run({ argv, env, cwd: await workingFolder() });
      if (result.status !== 0) fail('ex.verbatim', { text: describeFailure(argv[0] ?? '', result) });
    };
  }),
);
