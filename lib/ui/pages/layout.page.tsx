import type { ComponentChildren, VNode } from 'preact';
import type { AttemptOutcome } from './hooks.page';

/** The layout of the options and help pages: a menu at the side, and the content. */
export function Layout(props: { label: string; menu: ComponentChildren; children: ComponentChildren }): VNode {
  return (
    <div class="layout">
      <nav aria-label={props.label}>
        <div class="brand">
          <img src="/icon/48.png" alt="" width={28} height={28} />
          Vimana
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
