import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { browser } from 'wxt/browser';
import { t } from '@/lib/core/i18n/text';
import { buildEnabledLine, patternFromTyped } from '@/lib/settings/forms/site-lines';
import { useAttempt } from '@/lib/ui/pages/hooks.page';
import { AttemptStatus } from '@/lib/ui/pages/layout.page';
import { editRcWithUndo, type FormsData } from '../forms.page';

async function hostsOfOpenTabs(): Promise<string[]> {
  const tabs = await browser.tabs.query({});
  const urls = tabs.flatMap(({ url = '', incognito }) => (!incognito && /^https?:/.test(url) ? new URL(url) : []));
  return [...new Set(urls.map(({ host }) => host))].sort();
}

/** `onAdded` is also called for a site that is listed already. */
export function AddSiteForm({ forms, onAdded }: { forms: FormsData; onAdded: (pattern: string) => void }): VNode {
  const input = useRef<HTMLInputElement>(null);
  const [hosts, setHosts] = useState<string[]>([]);
  const [outcome, attempt] = useAttempt();

  async function add(): Promise<string | undefined> {
    const pattern = patternFromTyped(input.current?.value ?? '');
    const isListed = forms.sites.some((site) => site.pattern === pattern);
    if (!isListed) await editRcWithUndo(t('sites.added', { site: pattern }), [buildEnabledLine(pattern, 'true')]);
    input.current?.form?.reset();
    onAdded(pattern);
    return isListed ? t('sites.listed', { site: pattern }) : undefined;
  }

  return (
    <form
      id="add-site"
      class="card"
      onSubmit={(event) => {
        event.preventDefault();
        void attempt(add);
      }}
    >
      <label for="new-site">{t('sites.add')}</label>
      <div class="bar">
        <input
          ref={input}
          id="new-site"
          list="open-sites"
          placeholder="example.com"
          required
          autocomplete="off"
          spellcheck={false}
          aria-invalid={outcome?.failed}
          aria-describedby="new-site-about new-site-status"
          onFocus={() => void hostsOfOpenTabs().then(setHosts)}
        />
        <button class="primary">{t('options.add')}</button>
      </div>
      <datalist id="open-sites">
        {hosts.map((host) => (
          <option key={host} value={host} />
        ))}
      </datalist>
      <div id="new-site-about" class="muted">
        {t('sites.add.about')}
      </div>
      <AttemptStatus id="new-site-status" outcome={outcome} />
    </form>
  );
}
