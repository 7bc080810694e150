import { render, type VNode } from 'preact';
import { t } from '@/lib/core/i18n/text';
import { sendWithRetry } from '@/lib/core/messaging/send';
import { SiteAccess } from '@/lib/ui/pages/access.page';
import { CONFIG_STORAGE_KEYS, useStoredValue } from '@/lib/ui/pages/hooks.page';
import { Coach } from './coach.page';
import { PracticeSite } from './practice-site.page';
import type { readTutorial } from './tutorial.background';

const STORAGE_KEYS = [...CONFIG_STORAGE_KEYS, 'tutorial', 'private.tutorial'];

function Tutorial(): VNode | null {
  const state = useStoredValue(() => sendWithRetry<typeof readTutorial>('tutorial.read', null), STORAGE_KEYS);
  if (!state) return null;
  return (
    <div class="tutorial">
      <Coach {...state} />
      <div>
        <SiteAccess />
        <PracticeSite />
      </div>
    </div>
  );
}

export function showTutorial(): void {
  document.title = t('tutorial.title');
  // A page that has scrolled by itself would pass the first step.
  history.scrollRestoration = 'manual';
  render(<Tutorial />, document.body);
}
