import type { Browser } from 'wxt/browser';
import type { permissionAnswered } from '@/lib/core/dispatch/run.background';
import { element } from '@/lib/core/frame/surface.frame';
import { messageOf } from '@/lib/core/i18n/errors';
import { t, textOf } from '@/lib/core/i18n/text';
import { notify } from '@/lib/core/messaging/send';
import { interceptKeys } from './keys.page';
import { requestPermissions } from './request.page';

/** Says why a permission is needed, and asks for it. Browsers prompt only on a click or a key in a page of ours. */
export function askForPermission(): void {
  const name = new URLSearchParams(location.search).get('name') as Browser.runtime.ManifestPermission;
  const answer = (granted: boolean): void => notify<typeof permissionAnswered>('permission.answered', granted);
  const allow = element('button', 'primary', t('permission.allow'));
  const refuse = element('button', '', t('permission.refuse'));
  const problem = element('p', 'error');
  problem.role = 'status';
  const ask = (): void =>
    void requestPermissions({ permissions: [name] }).then(answer, (error) => (problem.textContent = messageOf(error)));
  allow.addEventListener('click', ask);
  // While the page starts, Vimana holds keys and acts them out later, when they no longer count as the user's.
  interceptKeys(({ key, target, repeat }) => target === allow && key === 'Enter' && (repeat || ask(), true));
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
      problem,
    ),
  );
  allow.focus();
}
