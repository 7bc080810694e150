import { browser } from 'wxt/browser';
import { element } from '@/lib/core/frame/surface.frame';
import { messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { sendWithRetry } from '@/lib/core/messaging/send';
import type { changeSite, SiteState, switchKeySet } from './site.background';

function labelledField(label: string, input: HTMLInputElement): HTMLElement {
  Object.assign(input, { spellcheck: false, autocomplete: 'off' });
  return element('label', 'field', element('span', '', label), input);
}

function siteControls(state: SiteState): HTMLElement[] {
  const enabled = Object.assign(element('input'), { type: 'checkbox', role: 'switch', name: 'enabled' });
  const keySet = Object.assign(element('input'), { type: 'checkbox', role: 'switch', name: 'sitekeys' });
  const pattern = Object.assign(element('input'), { name: 'pattern', value: state.pattern });
  const passkeys = Object.assign(element('input'), { name: 'passkeys', placeholder: t('popup.passkeysExample') });
  const problem = Object.assign(element('p', 'problem'), { role: 'alert' });
  enabled.checked = state.enabled;
  keySet.checked = !!state.keySet?.isOn;
  passkeys.value = state.passkeys;

  async function showResult(changing: Promise<SiteState>): Promise<void> {
    try {
      state = await changing;
      problem.textContent = '';
    } catch (error) {
      problem.textContent = messageOf(error);
    }
    enabled.checked = state.enabled;
    keySet.checked = !!state.keySet?.isOn;
  }

  const change = (wanted: { enabled?: boolean; passkeys?: string }): Promise<void> =>
    showResult(sendWithRetry<typeof changeSite>('popup.change', { ...wanted, pattern: pattern.value.trim() }));

  async function switchSet(): Promise<void> {
    await showResult(sendWithRetry<typeof switchKeySet>('popup.keySet', keySet.checked));
    [pattern.value, passkeys.value] = [state.pattern, state.passkeys];
  }

  const savePasskeys = (): void => {
    if (passkeys.value !== state.passkeys) void change({ passkeys: passkeys.value });
  };
  enabled.addEventListener('change', () => void change({ enabled: enabled.checked }));
  keySet.addEventListener('change', () => void switchSet());
  passkeys.addEventListener('change', savePasskeys);
  // Without this, an edit of the passkeys is lost: a click outside the popup closes it before the field fires `change`.
  addEventListener('pagehide', savePasskeys);
  return [
    element('label', 'switch', enabled, t('popup.enabled')),
    ...(state.keySet ? [element('label', 'switch', keySet, t('sitekeys.offer', { site: state.keySet.title }))] : []),
    labelledField(t('popup.pattern'), pattern),
    labelledField(t('popup.passkeys'), passkeys),
    problem,
  ];
}

/** The popup's controls for the active tab's site. On a restricted page, an offer takes the place of the explanation. */
export function siteForm(state: SiteState, offer?: HTMLElement): HTMLElement {
  const options = element('button', '', t('popup.options'));
  options.addEventListener('click', () => void browser.runtime.openOptionsPage().then(() => close()));
  const parts = state.restricted
    ? [offer ?? element('p', '', t('popup.restricted'))]
    : [...(offer ? [offer] : []), ...siteControls(state)];
  const form = element('section', 'site-form', ...parts, options);
  // Without this, the form cannot be used: the command line handles every key and click that reaches the window.
  form.addEventListener('mousedown', (event) => event.stopPropagation());
  form.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape') event.stopPropagation();
  });
  return form;
}
