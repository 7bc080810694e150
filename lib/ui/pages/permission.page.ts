import { permissionsNamed } from '@/lib/core/dispatch/permissions';
import type { permissionAnswered } from '@/lib/core/dispatch/run.background';
import { element } from '@/lib/core/frame/surface.frame';
import { messageOf } from '@/lib/core/i18n/errors';
import { permissionTitle } from '@/lib/core/i18n/permission-title';
import { t, textOf } from '@/lib/core/i18n/text';
import { sendAndForget } from '@/lib/core/messaging/send';
import { interceptKeys } from './keys.page';
import { requestPermissions } from './request.page';

/**
 * Shows the page that explains why a permission is needed and requests it. Browsers show their permission prompt only
 * after a click or a key press in an extension page.
 */
export function askForPermission(): void {
  const name = new URLSearchParams(location.search).get('name') ?? '';
  const answer = (granted: boolean): void => sendAndForget<typeof permissionAnswered>('permission.answered', granted);
  const allow = element('button', 'primary', t('permission.allow'));
  const refuse = element('button', '', t('permission.refuse'));
  const problem = element('p', 'error');
  problem.role = 'status';
  const ask = (): void =>
    void requestPermissions(permissionsNamed(name)).then(answer, (error) => {
      problem.textContent = messageOf(error);
    });
  // Chromium grants some permissions without a prompt, for seconds after any real key. The key that plays a macro is
  // such a key, so a click that a hint or a macro has made must not ask.
  allow.addEventListener('click', ({ isTrusted }) => {
    if (isTrusted) return ask();
    problem.textContent = t('permission.confirmByKey');
    allow.focus();
  });
  // Without this, Enter fails to request the permission while the page is starting: Vimana holds keys then and replays
  // them later, and a replayed key is not a real one. After another key, Enter may be the end of a command line.
  const stopIntercepting = interceptKeys(({ key, target, repeat, isTrusted }) => {
    if (!isTrusted || target !== allow) return false;
    if (key !== 'Enter') stopIntercepting();
    else if (!repeat) ask();
    return key === 'Enter';
  });
  refuse.addEventListener('click', () => answer(false));
  addEventListener('keydown', ({ key }) => {
    if (key === 'Escape') answer(false);
  });
  document.title = t('permission.title', { name: permissionTitle(name) });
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
