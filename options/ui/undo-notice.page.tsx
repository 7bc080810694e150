import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { isMac } from '@/lib/core/frame/dom.frame';
import { messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { createTaskQueue } from '@/lib/core/messaging/timing';
import { interceptKeys } from '@/lib/ui/pages/keys.page';
import './undo-notice.css';

interface UndoableChange {
  description: string;
  undo(): Promise<unknown>;
  series?: string;
}

interface UndoMessage {
  text: string;
  kind: 'changed' | 'undone' | 'failed';
}

/** The changes made since the page was loaded, oldest first. */
const changes: UndoableChange[] = [];
/** Edits and undos share this queue. Otherwise an undo during a slow edit would undo the change before that edit. */
export const runInOrder = createTaskQueue();
let showNotice: (notice: UndoMessage | undefined) => void = () => undefined;

/**
 * Says what has changed, in a notice with an Undo button. Changes are undone newest first. Changes in a row that have
 * the same `series`, such as the steps of a slider, are undone together.
 */
export function offerUndo(description: string, undo: () => Promise<unknown>, series?: string): void {
  const previous = series && changes.at(-1)?.series === series ? changes.pop() : undefined;
  changes.push({ description, series, undo: () => undo().then(() => previous?.undo()) });
  showNotice({ text: description, kind: 'changed' });
}

function undoLastChange(): Promise<void> {
  return runInOrder(async () => {
    const change = changes.pop();
    if (!change) return;
    try {
      await change.undo();
      showNotice({ text: t('undoNotice.undone', { change: change.description }), kind: 'undone' });
    } catch (error) {
      showNotice({ text: messageOf(error), kind: 'failed' });
    }
  });
}

/** In these, Ctrl+Z undoes typing, or is a key being recorded. */
const OWN_UNDO =
  'dialog *, textarea, [contenteditable], input:not([type="checkbox"], [type="radio"], [type="range"], [data-saved])';

function isUndoKey(event: KeyboardEvent): boolean {
  const isZ = /^[ -~]$/.test(event.key) ? event.key.toLowerCase() === 'z' : event.code === 'KeyZ';
  const hasModifier = (isMac() ? event.metaKey : event.ctrlKey) && !event.shiftKey && !event.altKey;
  return event.isTrusted && isZ && hasModifier && !document.activeElement?.matches(OWN_UNDO);
}

/** The page's one notice. It stays until it is dismissed or another `section` is shown. */
export function UndoNotice({ section }: { section: string | undefined }): VNode {
  const [notice, setNotice] = useState<UndoMessage>();
  const dismissButton = useRef<HTMLButtonElement>(null);
  const canUndo = !!notice && changes.length > 0;
  useLayoutEffect(() => {
    showNotice = setNotice;
    setNotice(undefined);
  }, [section]);
  useLayoutEffect(() => {
    if (!canUndo) return undefined;
    return interceptKeys((event) => {
      if (!isUndoKey(event)) return false;
      void undoLastChange();
      return true;
    });
  }, [canUndo]);

  function undoByButton(): void {
    // The button is about to be removed, and the focus would be lost with it.
    if (changes.length === 1) dismissButton.current?.focus();
    void undoLastChange();
  }

  return (
    <div id="undo-notice" class={notice && 'shown'}>
      <span role="status" class={notice?.kind === 'failed' ? 'error' : undefined}>
        {notice?.text}
      </span>
      {canUndo && (
        <button key="undo" class="undo" title={changes.at(-1)?.description} onClick={undoByButton}>
          {t(notice.kind === 'changed' ? 'undoNotice.undo' : 'undoNotice.undoEarlier')}{' '}
          <kbd>{isMac() ? '⌘Z' : 'Ctrl+Z'}</kbd>
        </button>
      )}
      {notice && (
        <button
          key="dismiss"
          ref={dismissButton}
          class="quiet"
          aria-label={t('undoNotice.dismiss')}
          onClick={() => setNotice(undefined)}
        >
          ✕
        </button>
      )}
    </div>
  );
}
