import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { browser } from 'wxt/browser';
import { SHORTCUT_NUMBERS, shortcutName } from '@/lib/browser/tabs/shortcut-names';
import type { run } from '@/lib/core/dispatch/run.background';
import { t } from '@/lib/core/i18n/text';
import { sendAndForget, sendWithRetry } from '@/lib/core/messaging/send';
import { printAction } from '@/lib/settings/forms/key-action';
import type { checkKeyAction } from '@/lib/settings/forms/keys.background';
import { useAttempt } from '@/lib/ui/pages/hooks.page';
import { AttemptStatus } from '@/lib/ui/pages/layout.page';
import { editRcWithUndo, useForms } from '../forms.page';
import { section } from '../section';
import { ExLineField } from '../ui/ex-line-field.page';
import '../ui/item-list.css';
import './shortcuts.css';

/** The shortcuts that have a fixed action, by their names in the manifest. */
const BUILTIN_SHORTCUTS = [
  ['tabnext', 'shortcut.tabnext'],
  ['tabprevious', 'shortcut.tabprevious'],
  ['_execute_action', 'shortcuts.popup'],
] as const;

/** The key that the browser has for each shortcut, by name. The user changes them in another tab. */
function useBrowserKeys(): Map<string | undefined, string | undefined> {
  const [keys, setKeys] = useState(new Map<string | undefined, string | undefined>());
  useEffect(() => {
    const refresh = (): void =>
      void browser.commands.getAll().then((all) => setKeys(new Map(all.map(({ name, shortcut }) => [name, shortcut]))));
    addEventListener('focus', refresh);
    refresh();
    return () => removeEventListener('focus', refresh);
  }, []);
  return keys;
}

function BrowserKey({ keys }: { keys: string | undefined }): VNode {
  return keys ? <kbd>{keys}</kbd> : <span class="muted">{t('shortcut.form.noKey')}</span>;
}

async function saveShortcut(number: number, line: string): Promise<void> {
  if (!line) return editRcWithUndo(t('shortcuts.cleared', { number }), [`delshortcut ${number}`]);
  const title = await sendWithRetry<typeof checkKeyAction>(
    'keys.checkAction',
    printAction({ kind: 'run', text: line }),
  );
  return editRcWithUndo(t('shortcuts.set', { number, title }), [`shortcut ${number} ${line}`]);
}

function ShortcutRow({ number, line, browserKey }: { number: number; line: string; browserKey?: string }): VNode {
  const [draft, setDraft] = useState<string>();
  const [outcome, attempt] = useAttempt();
  const id = `shortcut-${number}`;
  async function save(): Promise<void> {
    const wanted = (draft ?? line).trim();
    // The Save button goes away, and the focus would be lost with it.
    document.getElementById(id)?.focus();
    if (wanted !== line) await saveShortcut(number, wanted);
    setDraft(undefined);
  }
  return (
    <li data-shortcut={number}>
      <div class="item-text">
        <label for={id}>
          {t('shortcut.name')} {number}
        </label>
        <BrowserKey keys={browserKey} />
      </div>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          void attempt(save);
        }}
      >
        <ExLineField
          id={id}
          aria-describedby="shortcuts-how"
          aria-invalid={outcome?.failed}
          data-saved={draft === undefined ? '' : undefined}
          placeholder={t('shortcut.form.empty')}
          value={draft ?? line}
          onChange={setDraft}
        />
        {draft !== undefined && <button class="primary">{t('options.save')}</button>}
        <AttemptStatus outcome={outcome} />
      </form>
    </li>
  );
}

function ShortcutsSection(): VNode | null {
  const lines = useForms()?.shortcuts;
  const keys = useBrowserKeys();
  if (!lines) return null;
  const chooseKeys = (): void => sendAndForget<typeof run>('ex.run', { id: Math.random(), line: 'dialog shortcuts' });
  return (
    <>
      <ul class="item-list">
        <li>
          <div class="item-text">
            <div class="item-title">{t('shortcuts.keys')}</div>
            <div class="muted">{t('shortcuts.aboutKeys')}</div>
          </div>
          <div class="item-controls">
            <button onClick={chooseKeys}>{t('shortcut.form.chooseKeys')}</button>
          </div>
        </li>
      </ul>
      <h2>{t('shortcuts.builtin')}</h2>
      <ul class="item-list builtin-shortcuts">
        {BUILTIN_SHORTCUTS.map(([name, title]) => (
          <li key={name}>
            <div class="item-text">{t(title)}</div>
            <BrowserKey keys={keys.get(name)} />
          </li>
        ))}
      </ul>
      <h2>{t('shortcuts.own')}</h2>
      <p id="shortcuts-how" class="muted">
        {t('shortcuts.how')}
      </p>
      <ul class="item-list own-shortcuts">
        {SHORTCUT_NUMBERS.map((number) => (
          <ShortcutRow
            key={number}
            number={number}
            line={lines[number] ?? ''}
            browserKey={keys.get(shortcutName(number))}
          />
        ))}
      </ul>
    </>
  );
}

export const shortcuts = section({
  id: 'shortcuts',
  order: 60,
  title: 'shortcut.title',
  intro: 'shortcut.form.intro',
  synonyms: 'synonyms.shortcut',
  View: ShortcutsSection,
});
