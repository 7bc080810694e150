import { oneOf, optional } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { syncState } from './host.background';
import { clearSyncStorage, syncNow } from './sync.background';

export const sync = command({
  name: 'sync',
  args: { action: optional(oneOf(['clear'])) },
  async run({ args }) {
    if (args.action) return clearSyncStorage().then(() => t('sync.cleared'));
    const { text, failed } = await syncNow();
    if (failed) fail('ex.verbatim', { text });
    const count = (await syncState.read()).replica.collisions.length;
    return count > 0 ? { level: 'warning', text: t('sync.collided', { count }) } : text;
  },
});
