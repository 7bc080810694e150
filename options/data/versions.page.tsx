import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { t } from '@/lib/core/i18n/text';
import type { OutputOf } from '@/lib/core/messaging/message.background';
import { sendWithRetry } from '@/lib/core/messaging/send';
import type { readVersions } from '@/lib/settings/backup/versions.background';
import { useAttempt, useStoredValue } from '@/lib/ui/pages/hooks.page';
import { AttemptStatus } from '@/lib/ui/pages/layout.page';
import { replaceRcWithUndo } from '../forms.page';
import { Diff } from '../ui/diff.page';
import { useKeptFocus } from '../ui/kept-focus.page';

/** Describing a version means compiling it, and the list is read again after each change. So few are listed at first. */
const FIRST_COUNT = 8;
const ALL = Number.MAX_SAFE_INTEGER;

type Version = OutputOf<typeof readVersions>['versions'][number];

const formatTime = (time: number): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

function VersionRow({ version: { time, text, change }, rc }: { version: Version; rc: string }): VNode {
  const [isOpen, setOpen] = useState(false);
  const [outcome, attempt] = useAttempt();
  async function goBack(): Promise<void> {
    await replaceRcWithUndo(t('versions.restored', { time: formatTime(time) }), text, rc);
    setOpen(false);
  }
  return (
    <li data-row={time}>
      <button class="version-summary" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        <span class="item-text">{change}</span>
        <time class="muted" dateTime={new Date(time).toISOString()}>
          {formatTime(time)}
        </time>
      </button>
      {isOpen && (
        <div class="version-details">
          <p class="muted">{t('versions.changes')}</p>
          <Diff before={rc} after={text} />
          <div class="bar">
            <button class="primary restore-version" disabled={text === rc} onClick={() => void attempt(goBack)}>
              {t('versions.goBack')}
            </button>
            <AttemptStatus outcome={outcome} />
          </div>
        </div>
      )}
    </li>
  );
}

export function VersionsPart(): VNode {
  const count = useRef(FIRST_COUNT);
  const read = (): Promise<OutputOf<typeof readVersions>> =>
    sendWithRetry<typeof readVersions>('versions.read', { count: count.current });
  const stored = useStoredValue(read, ['rc', 'versions']);
  // The whole list, for as long as `stored` is the short one that it was asked for beside.
  const [whole, setWhole] = useState<{ replaces: typeof stored; list: OutputOf<typeof readVersions> }>();
  const [outcome, attempt] = useAttempt();
  const container = useKeptFocus();
  const list = whole && whole.replaces === stored ? whole.list : stored;

  async function showAll(): Promise<void> {
    count.current = ALL;
    setWhole({ replaces: stored, list: await read() });
  }

  return (
    <div ref={container}>
      {list?.total === 0 && <p class="item-list-empty">{t('versions.none')}</p>}
      {list && list.total > 0 && (
        <ul class="item-list version-list">
          {list.versions.map((version) => (
            <VersionRow key={version.time} version={version} rc={list.rc} />
          ))}
          {list.total > list.versions.length && (
            <li key="more" class="more-versions" data-row="more">
              <button class="quiet" onClick={() => void attempt(showAll)}>
                {t('versions.showAll', { count: list.total })}
              </button>
              <AttemptStatus outcome={outcome} />
            </li>
          )}
        </ul>
      )}
    </div>
  );
}
