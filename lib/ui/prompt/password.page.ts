import { browser } from 'wxt/browser';
import { element } from '@/lib/core/frame/surface.frame';
import { t } from '@/lib/core/i18n/text';
import { sendAndForget, sendWithRetry } from '@/lib/core/messaging/send';
import type { answerPasswordPrompt, readPasswordQuestion } from './password.background';
import './password.css';

/** Shows the password prompt. This page does not enable Vimana's keys, so no mapping or macro sees what is typed. */
export async function showPasswordPrompt(): Promise<void> {
  const id = location.hash.slice(1);
  const question = element('span');
  const input = Object.assign(element('input'), { type: 'password', autocomplete: 'off' });
  const submit = element('button', 'primary', t('password.submit'));
  const cancel = element('button', '', t('password.cancel'));

  function answer(password: string | null): void {
    // Without this, the browser may offer to save the password when the page goes away.
    input.value = '';
    sendAndForget<typeof answerPasswordPrompt>('password.answer', { id, password });
  }

  submit.addEventListener('click', () => answer(input.value));
  cancel.addEventListener('click', () => answer(null));
  addEventListener('keydown', ({ key, target, repeat, isComposing }) => {
    // The Enter that started the program may still be held down.
    if (repeat || isComposing) return;
    if (key === 'Escape') answer(null);
    else if (key === 'Enter' && target === input) answer(input.value);
  });
  document.documentElement.lang = browser.i18n.getUILanguage();
  document.title = t('password.title');
  document.body.append(
    element(
      'main',
      'password',
      element('h1', '', document.title),
      element('label', '', question, input),
      element('p', 'muted', t('password.receiver')),
      element('div', 'bar', submit, cancel),
    ),
  );
  input.focus();
  const text = await sendWithRetry<typeof readPasswordQuestion>('password.question', id);
  if (text === null) answer(null);
  else question.textContent = text;
}
