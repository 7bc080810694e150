import { browser } from 'wxt/browser';
import { requirePermission } from '@/lib/core/dispatch/permission.background';
import { permissionsNamed } from '@/lib/core/dispatch/permissions';
import { oneOf, optional } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { canConnectNative, requireCompanion, stopCompanion } from './host.background';
import { syncRc } from './rc-file.background';
import { describeCompanion, describeRcFile, reloadToConnect } from './status.background';

export const companionCommand = command({
  name: 'companion',
  args: { action: optional(oneOf(['off', 'restart', 'pull', 'push'])) },
  async run({ args: { action }, tab }) {
    if (action === 'off' || action === 'restart') await stopCompanion();
    if (action === 'off')
      return browser.permissions.remove(permissionsNamed('nativeMessaging')).then(() => t('companion.nowOff'));
    if (action === 'pull' || action === 'push') {
      if (tab.incognito) fail('rc.private');
      await syncRc(await requireCompanion(), action === 'pull' ? 'disk' : 'browser', action);
      return describeRcFile();
    }
    await requirePermission('nativeMessaging', tab, 'companion');
    return canConnectNative() ? describeCompanion() : reloadToConnect();
  },
});
