import type { VNode } from 'preact';
import { t, textOf } from '@/lib/core/i18n/text';
import { sendWithRetry } from '@/lib/core/messaging/send';
import type { CollisionResolution, SyncCollision } from '@/lib/settings/sync/collisions';
import type { readSyncStatus, runSync, switchSync } from '@/lib/settings/sync/sync.background';
import { useAttempt, useStoredValue } from '@/lib/ui/pages/hooks.page';
import { AttemptStatus } from '@/lib/ui/pages/layout.page';
import { Switch } from '../ui/controls.page';

/** Returns the text to show for one side of a collision: a line of the rc, a macro's keys or a mark's address. */
function displayTextOf(part: string, text: string): string {
  const value = part === 'rc' ? text : (JSON.parse(text) as string | { url: string });
  return typeof value === 'string' ? value : value.url;
}

function CollisionCard({
  collision,
  onResolve,
}: {
  collision: SyncCollision;
  onResolve: (resolution: CollisionResolution) => void;
}): VNode {
  const { part, name, sides } = collision;
  const ids = sides.map(({ id }) => id);
  return (
    <li class="stacked collision">
      <div class="item-title warning">{t('sync.collision', { part: textOf(`sync.part.${part}`, { name }) })}</div>
      {sides.map(({ id, text, time }, index) => (
        <>
          <pre>{displayTextOf(part, text)}</pre>
          <div class="bar">
            <button onClick={() => onResolve({ keep: [id], drop: ids.filter((other) => other !== id) })}>
              {t('sync.keep')}
            </button>
            <span class="muted">
              {new Date(time).toLocaleString()}
              {index > 0 && `, ${t('sync.inEffect')}`}
            </span>
          </div>
        </>
      ))}
      {part === 'rc' && (
        <div class="bar">
          <button onClick={() => onResolve({ keep: ids, drop: [] })}>{t('sync.keepBoth')}</button>
        </div>
      )}
    </li>
  );
}

export function SyncPart(): VNode | null {
  const state = useStoredValue(
    () => sendWithRetry<typeof readSyncStatus>('sync.status', null),
    ['rc', 'unsaved', 'sync.state', 'sync.status'],
  );
  const [outcome, attempt] = useAttempt();
  const syncNow = (resolution: CollisionResolution | null): void =>
    void attempt(async () => void (await sendWithRetry<typeof runSync>('sync.now', resolution)));
  function resolve(resolution: CollisionResolution): void {
    // The collision's buttons are about to be removed, and the focus would be lost with them.
    document.getElementById('sync-switch')?.focus({ preventScroll: true });
    syncNow(resolution);
  }
  if (!state) return null;
  return (
    <ul class="item-list">
      <li>
        <div class="item-text">
          <label class="item-title" for="sync-switch">
            {t('sync.switch')}
          </label>
          <div>
            <AttemptStatus id="sync-status" outcome={outcome?.failed ? outcome : state.status} />
          </div>
          <div class="muted">{t('sync.used', { size: state.size, limit: state.limit })}</div>
        </div>
        <div class="item-controls">
          <button id="sync-now" disabled={!state.on} onClick={() => syncNow(null)}>
            {t('sync.now')}
          </button>
          <Switch
            id="sync-switch"
            isOn={state.on}
            save={(isOn) => attempt(() => sendWithRetry<typeof switchSync>('sync.switch', isOn))}
          />
        </div>
      </li>
      {state.collisions.map((collision) => (
        <CollisionCard collision={collision} onResolve={resolve} />
      ))}
    </ul>
  );
}
