import type { VNode } from 'preact';
import { browser, type Browser } from 'wxt/browser';
import { t, textOf } from '@/lib/core/i18n/text';
import { helpPath } from '@/lib/help/manual/topics';
import { useGranted } from '@/lib/ui/pages/access.page';
import { useAttempt } from '@/lib/ui/pages/hooks.page';
import { AttemptStatus } from '@/lib/ui/pages/layout.page';
import { requestPermissions } from '@/lib/ui/pages/request.page';
import { useForms } from '../forms.page';
import { section } from '../section';

function PermissionRow({ name, commands }: { name: Browser.runtime.ManifestPermission; commands: string[] }): VNode {
  const wanted = { permissions: [name] };
  const granted = useGranted(wanted);
  const [outcome, attempt] = useAttempt();
  async function toggle(): Promise<string> {
    // Nothing may be awaited between the click and the request, or Firefox does not show its permission prompt.
    return (await (granted ? browser.permissions.remove(wanted) : requestPermissions(wanted)))
      ? ''
      : t('permissions.refused');
  }
  return (
    <tr data-permission={name}>
      <th scope="row">
        <strong>{name}</strong>
        <div>{textOf(`permission.${name}`)}</div>
        {commands.map((command) => [
          <a href={helpPath(`:${command}`)}>
            <code>:{command}</code>
          </a>,
          ' ',
        ])}
        <AttemptStatus outcome={outcome} />
      </th>
      <td class="actions muted">{t(granted ? 'permissions.granted' : 'permissions.notGranted')}</td>
      <td class="actions">
        <button disabled={granted === undefined} onClick={() => void attempt(toggle)}>
          {t(granted ? 'permissions.revoke' : 'permissions.grant')}
        </button>
      </td>
    </tr>
  );
}

function PermissionsSection(): VNode {
  const commands = useForms()?.index.commands ?? [];
  const names = (browser.runtime.getManifest().optional_permissions ?? []) as Browser.runtime.ManifestPermission[];
  return (
    <>
      <table>
        <tbody>
          {names.map((name) => (
            <PermissionRow
              key={name}
              name={name}
              commands={commands.filter(({ permission }) => permission === name).map((command) => command.name)}
            />
          ))}
        </tbody>
      </table>
      <a href={helpPath('privacy')}>{t('permissions.privacy')}</a>
    </>
  );
}

export const permissions = section({
  id: 'permissions',
  order: 90,
  title: 'permissions.title',
  intro: 'permissions.intro',
  View: PermissionsSection,
});
