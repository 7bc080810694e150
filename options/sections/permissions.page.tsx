import type { VNode } from 'preact';
import { browser } from 'wxt/browser';
import { optionalPermissionNames, permissionsNamed } from '@/lib/core/dispatch/permissions';
import { permissionTitle } from '@/lib/core/i18n/permission-title';
import { t, textOf } from '@/lib/core/i18n/text';
import { helpPath } from '@/lib/help/manual/topics';
import { useGranted } from '@/lib/ui/pages/access.page';
import { useAttempt } from '@/lib/ui/pages/hooks.page';
import { AttemptStatus } from '@/lib/ui/pages/layout.page';
import { requestPermissions } from '@/lib/ui/pages/request.page';
import { section } from '../section';
import '../ui/item-list.css';

/** By permission, the help topic that describes what it unlocks. */
const HELP_TOPICS: Record<string, string> = {
  browsingData: 'private-data/deleting-data',
  clipboardRead: 'mappings/registers',
  contentSettings: 'requests/site-settings',
  cookies: 'private-data/cookies',
  declarativeNetRequestWithHostAccess: 'requests',
  downloads: 'saving',
  nativeMessaging: 'companion',
  pageCapture: 'saving/pages',
  searchSuggestions: 'opening/suggestions',
  tabGroups: 'tabs/groups',
  userScripts: 'scripting',
  webRequestBlocking: 'private-data/containers',
};

function optionalPermissions(): string[] {
  return optionalPermissionNames().toSorted((a, b) => permissionTitle(a).localeCompare(permissionTitle(b)));
}

function PermissionRow({ name }: { name: string }): VNode {
  const wanted = permissionsNamed(name);
  const granted = useGranted(wanted);
  const [outcome, attempt] = useAttempt();
  async function toggle(): Promise<string> {
    // Nothing may be awaited between the click and the request, or Firefox does not show its permission prompt.
    return (await (granted ? browser.permissions.remove(wanted) : requestPermissions(wanted)))
      ? ''
      : t('permissions.refused');
  }
  const title = permissionTitle(name);
  const topic = HELP_TOPICS[name];
  return (
    <li id={`permission-${name}`} data-permission={name}>
      <div class="item-text">
        <span class="item-title">{title}</span> {granted && <span class="item-badge">{t('permissions.granted')}</span>}
        <div class="muted">
          {textOf(`permission.${name}`)} {topic && <a href={helpPath(topic)}>{t('permissions.guide')}</a>}
        </div>
        <AttemptStatus outcome={outcome} />
      </div>
      <div class="item-controls">
        <button
          disabled={granted === undefined}
          aria-label={t(granted ? 'permissions.revokeOne' : 'permissions.grantOne', { title })}
          onClick={() => void attempt(toggle)}
        >
          {t(granted ? 'permissions.revoke' : 'permissions.grant')}
        </button>
      </div>
    </li>
  );
}

function PermissionsSection(): VNode {
  return (
    <>
      <ul class="item-list">
        {optionalPermissions().map((name) => (
          <PermissionRow key={name} name={name} />
        ))}
      </ul>
      <a href={helpPath('privacy')}>{t('permissions.privacy')}</a>
    </>
  );
}

export const permissions = section({
  id: 'permissions',
  order: 80,
  title: 'permissions.title',
  intro: 'permissions.intro',
  synonyms: 'permissions.synonyms',
  searchEntries: () =>
    optionalPermissions().map((name) => ({
      title: permissionTitle(name),
      synonyms: name,
      description: textOf(`permission.${name}`),
      target: `permission-${name}`,
    })),
  View: PermissionsSection,
});
