import type { Invocation } from '@/lib/core/ex/command';
import { chunk, type ProgressChunk } from '@/lib/core/frame/chunk';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { isInterruptKey } from '@/lib/core/keys/types';
import { sleep } from '@/lib/core/messaging/timing';
import { isPresent } from './presence.frame';
import { type MacroLoop, strokesOfLoop } from './rounds';

const REFRESH_MS = 80;
/** The worker repeats the notice of a wait. If it has stopped, the notice goes after this long. */
const WAIT_NOTICE_MS = 3000;
/** How long the last round stays on screen, for the user to see where a macro has ended. */
const LAST_ROUND_MS = 2500;
/** Browsers discard keys until a page is drawn. Without this pause, a loop through fast pages would seldom get Escape. */
const NEW_PAGE_PAUSE_MS = 300;

/** Shows what a macro or a waiting command is doing, and starts each round of a macro that plays until it fails. */
export const macros = chunk('macros', (frame) => {
  const { engine, typeAhead } = frame;
  let macro: { text: string; seenAt: number; lingers: boolean } | undefined;
  let wait: { text: string; seenAt: number } | undefined;
  let shown = '';
  let hasPlayedRound = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** Returns whether keys of a macro are running or waiting in this frame. */
  function readMacroProgress(): boolean {
    const strokes = [...engine.waiting, ...typeAhead.gate.keys];
    const next = strokes.find(({ progress }) => progress);
    if (next?.progress)
      macro = { text: next.progress, seenAt: performance.now(), lingers: next.action?.page?.chunk === 'macros' };
    return !!next || (typeAhead.playing && engine.held);
  }

  function refresh(): void {
    const now = performance.now();
    const isPlaying = readMacroProgress();
    if (wait && now - wait.seenAt > WAIT_NOTICE_MS) wait = undefined;
    if (!isPlaying && !wait && !(macro?.lingers && now - macro.seenAt < LAST_ROUND_MS)) macro = undefined;
    const parts = [macro?.text, wait?.text].filter(Boolean);
    if (parts.length > 0 && (isPlaying || wait)) parts.push(t('macro.escapeStops'));
    const text = parts.join(' · ');
    if (text !== shown)
      frame
        .chunk<ProgressChunk>('status', 0)
        .showProgress(text)
        .catch(() => undefined);
    shown = text;
    clearTimeout(timer);
    if ((macro ?? wait) && frame.alive()) timer = setTimeout(refresh, REFRESH_MS);
  }

  // No keys are held for the wait of an autocommand or of remote control, so the engine passes Escape on.
  frame.on('keydown', ({ key, ctrlKey }) => {
    if (!wait?.text || !(key === 'Escape' || (ctrlKey && key === 'c'))) return;
    typeAhead.heldSince = -Infinity;
    typeAhead.interrupt();
  });

  return {
    isPresent,
    refresh,

    /** Null ends the notice. `progress` is that of a macro whose keys wait in another document. */
    showWait(notice: { text: string; progress?: string } | null): void {
      const seenAt = performance.now();
      wait = notice ? { text: notice.text, seenAt } : undefined;
      if (notice?.progress) macro = { text: notice.progress, seenAt, lingers: false };
      // Escape otherwise ends a wait only after a delay, as it may have been typed ahead.
      typeAhead.heldSince = notice ? -Infinity : seenAt;
      if (notice && typeAhead.gate.keys.some(({ key, from }) => from === 'user' && isInterruptKey(key)))
        typeAhead.interrupt();
      refresh();
    },

    async playRound({ args: loop }: Invocation<MacroLoop>): Promise<void> {
      if (loop.round > loop.limit)
        return loop.isCounted ? undefined : fail('macro.neverFailed', { name: loop.name, limit: loop.limit });
      engine.prepend(typeAhead.withoutInterrupted(strokesOfLoop(loop)));
      refresh();
      // Without any pause, a macro whose keys all run at once would let in neither Escape nor a repaint.
      await sleep(hasPlayedRound ? 0 : NEW_PAGE_PAUSE_MS);
      hasPlayedRound = true;
    },
  };
});

export type MacrosChunk = typeof macros;
