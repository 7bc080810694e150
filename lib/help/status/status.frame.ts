import { chunk, type ChunkCaller } from '@/lib/core/frame/chunk';
import type { KeyStatus } from '@/lib/core/frame/engine-host.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { element, Surface } from '@/lib/core/frame/surface.frame';
import { t, textOf } from '@/lib/core/i18n/text';
import { printKeys } from '@/lib/core/keys/notation';
import { sendAndForget } from '@/lib/core/messaging/send';
import type { mapsuggest, showcmd, showmode } from './status.commands';
import css from './status.css?inline';
import type { suggestKeys } from './suggest.background';

/** Pending keys are shown only after this delay, so that nothing is drawn for a sequence that is typed quickly. */
const PENDING_KEYS_DELAY_MS = 120;
const SUGGEST_DELAY_MS = 500;

interface StatusLine {
  mode: string;
  recording: string;
  keys: string;
}

interface StatusChunkMethods {
  update(status: KeyStatus): void;
  draw(line: StatusLine, caller?: ChunkCaller): void;
  /** Says what a macro or a waiting command is doing. An empty text removes that. */
  showProgress(text: string): void;
}

function buildStatusLine(frame: Frame, { mode, prefix, keys, recording }: KeyStatus): StatusLine {
  const showsMode = frame.option<typeof showmode>('showmode');
  return {
    mode: showsMode ? textOf(`mode.${mode}`) : '',
    recording: showsMode && recording ? t('macro.recording', { name: recording }) : '',
    keys: frame.option<typeof showcmd>('showcmd') ? prefix + printKeys(keys) : '',
  };
}

/** Shows the mode, the recording and the pending keys in a corner of the top frame. */
export const status = chunk('status', (frame): StatusChunkMethods => {
  const top = frame.chunk<StatusChunk>('status', 0);
  let timers: ReturnType<typeof setTimeout>[] = [];
  let suggesting = false;

  let surface: Surface | undefined;
  let progress = '';
  /**
   * The latest status of each frame, by frame id. Each frame has its own entry because, when the focus moves, the two
   * frames may report in either order.
   */
  const lines = new Map<number, StatusLine>();

  function paint(): void {
    const parts = (['recording', 'mode', 'keys'] as const).flatMap((part) => {
      const text = [...lines.values()].findLast((line) => line[part])?.[part];
      // The mode is hidden in fullscreen, so that it does not stay on top of a video.
      return text && !(document.fullscreenElement && part === 'mode') ? [element('span', part, text)] : [];
    });
    if (progress) parts.unshift(element('span', 'progress', progress));
    if (parts.length === 0) return surface?.remove();
    surface ??= new Surface(frame, css).ignorePinchZoom();
    const bar = element('div', 'chip status', ...parts);
    bar.role = 'status';
    surface.layer.replaceChildren(bar);
    surface.show();
  }

  frame.on('fullscreenchange' as 'resize', paint);
  frame.on('focus', ({ target }) => {
    // Without this, the status of a removed subframe stays on screen, because that frame can no longer clear it.
    if (target !== window || [...lines.keys()].every((frameId) => frameId === 0)) return;
    for (const frameId of lines.keys()) if (frameId !== 0) lines.delete(frameId);
    paint();
  });

  return {
    update(current) {
      for (const timer of timers.splice(0)) clearTimeout(timer);
      if (suggesting) sendAndForget<typeof suggestKeys>('keys.suggest', { mode: '', keys: [] });
      suggesting = false;
      const line = buildStatusLine(frame, current);
      const draw = (): void => void top.draw(line).catch(() => undefined);
      if (line.keys) timers = [setTimeout(draw, PENDING_KEYS_DELAY_MS)];
      else draw();
      if (current.keys.length === 0 || frame.option<typeof mapsuggest>('mapsuggest') === 0) return;
      const showContinuations = (): void => {
        suggesting = true;
        frame.engine.linger();
        sendAndForget<typeof suggestKeys>('keys.suggest', { mode: frame.engine.mode.maps ?? '', keys: current.keys });
      };
      timers.push(setTimeout(showContinuations, SUGGEST_DELAY_MS));
    },

    showProgress(text) {
      progress = frame.option<typeof showmode>('showmode') ? text : '';
      paint();
    },

    draw(line, caller) {
      const frameId = caller?.frameId ?? 0;
      lines.delete(frameId);
      lines.set(frameId, line);
      paint();
    },
  };
});

type StatusChunk = typeof status;
