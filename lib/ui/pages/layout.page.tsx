import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '@/lib/core/i18n/text';
import type { AttemptOutcome } from './hooks.page';

/**
 * The layout of the options and help pages: a menu at the side, and the content. In a narrow window the menu is above
 * the content, and a button opens it.
 */
export function Layout(props: { label: string; menu: ComponentChildren; children: ComponentChildren }): VNode {
  const [isOpen, setOpen] = useState(false);
  function closeAfterLink({ target }: MouseEvent): void {
    if ((target as Element).closest('a')) setOpen(false);
  }
  return (
    <div class="layout">
      <nav aria-label={props.label} class={isOpen ? 'open' : undefined} onClick={closeAfterLink}>
        <div class="brand">
          <img src="/icon/48.png" alt="" width={28} height={28} />
          Vimana
          <button class="menu-toggle" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            {t('layout.menu')}
          </button>
        </div>
        {props.menu}
      </nav>
      <main>{props.children}</main>
    </div>
  );
}

/**
 * Shows the result of an attempt (see `useAttempt`). The element is rendered even when it is empty, because screen
 * readers announce only changes to an existing element.
 */
export function AttemptStatus({ outcome, id }: { outcome: AttemptOutcome | undefined; id?: string }): VNode {
  return (
    <span id={id} role="status" class={outcome?.failed ? 'error' : 'muted'}>
      {outcome?.text}
    </span>
  );
}
