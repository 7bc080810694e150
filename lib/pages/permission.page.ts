import { type Browser, browser } from 'wxt/browser';
import type { permissionAnswered } from '@/lib/ex/run.background';
import { element } from '@/lib/frame/surface.frame';
import { t, textOf } from '@/lib/i18n/text';
import { notify } from '@/lib/messaging/send';

/** Says why a permission is needed, and asks for it. Browsers prompt only on a click or a key in a page of ours. */
export function askForPermission(): void {
  const name = new URLSearchParams(location.search).get('name') as Browser.runtime.ManifestPermission;
  const answer = (granted: boolean): void => notify<typeof permissionAnswered>('permission.answered', granted);
  const allow = element('button', 'primary', t('permission.allow'));
  const refuse = element('button', '', t('permission.refuse'));
  allow.addEventListener('click', () => void browser.permissions.request({ permissions: [name] }).then(answer));
  refuse.addEventListener('click', () => answer(false));
  addEventListener('keydown', ({ key }) => key === 'Escape' && answer(false));
  document.title = t('permission.title', { name });
  document.body.append(
    element(
      'main',
      '',
      element('h1', '', document.title),
      element('p', '', textOf(`permission.${name}`)),
      element('div', 'bar', allow, refuse),
    ),
  );
  allow.focus();
}
