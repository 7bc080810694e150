import { browser } from 'wxt/browser';
import { element } from '@/lib/core/frame/surface.frame';
import { messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { insist } from '@/lib/core/messaging/send';
import type { changeSite, SiteState } from './site.background';

function field(label: string, input: HTMLInputElement): HTMLElement {
  Object.assign(input, { spellcheck: false, autocomplete: 'off' });
  return element('label', 'field', element('span', '', label), input);
}

function controls(state: SiteState): HTMLElement[] {
  const enabled = Object.assign(element('input'), { type: 'checkbox', role: 'switch', name: 'enabled' });
  const pattern = Object.assign(element('input'), { name: 'pattern', value: state.pattern });
  const passkeys = Object.assign(element('input'), { name: 'passkeys', placeholder: t('popup.passkeysExample') });
  const problem = Object.assign(element('p', 'problem'), { role: 'alert' });
  [enabled.checked, passkeys.value] = [state.enabled, state.passkeys];

  async function change(wanted: { enabled?: boolean; passkeys?: string }): Promise<void> {
    try {
      state = await insist<typeof changeSite>('popup.change', { ...wanted, pattern: pattern.value.trim() });
      problem.textContent = '';
    } catch (error) {
      problem.textContent = messageOf(error);
    }
    enabled.checked = state.enabled;
  }

  const savePasskeys = (): void => void (passkeys.value !== state.passkeys && change({ passkeys: passkeys.value }));
  enabled.addEventListener('change', () => void change({ enabled: enabled.checked }));
  passkeys.addEventListener('change', savePasskeys);
  // A click beside the popup closes it, and the field never hears that it was left.
  addEventListener('pagehide', savePasskeys);
  return [
    element('label', 'switch', enabled, t('popup.enabled')),
    field(t('popup.pattern'), pattern),
    field(t('popup.passkeys'), passkeys),
    problem,
  ];
}

/** The popup's controls for the site in front. */
export function siteForm(state: SiteState): HTMLElement {
  const options = element('button', '', t('popup.options'));
  options.addEventListener('click', () => void browser.runtime.openOptionsPage().then(() => close()));
  const form = element(
    'section',
    'site',
    ...(state.restricted ? [element('p', '', t('popup.restricted'))] : controls(state)),
    options,
  );
  // The command line takes every key and click that reaches the window.
  form.addEventListener('mousedown', (event) => event.stopPropagation());
  form.addEventListener('keydown', (event) => event.key !== 'Escape' && event.stopPropagation());
  return form;
}
