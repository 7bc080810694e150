import { type Caller, chunk } from '@/lib/core/frame/chunk';
import type { Status } from '@/lib/core/frame/engine-host.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { element, Surface } from '@/lib/core/frame/surface.frame';
import { t, textOf } from '@/lib/core/i18n/text';
import { printKeys } from '@/lib/core/keys/notation';
import { notify } from '@/lib/core/messaging/send';
import type { mapsuggest, showcmd, showmode } from './status.commands';
import css from './status.css?inline';
import type { suggest } from './suggest.background';

/** A sequence that is typed fluently is over before anything is drawn. */
const KEYS_DELAY = 120;
const SUGGEST_DELAY = 500;

interface Line {
  mode: string;
  recording: string;
  keys: string;
}

interface Methods {
  update(status: Status): void;
  draw(line: Line, caller?: Caller): void;
}

function lineFor(frame: Frame, { mode, prefix, keys, recording }: Status): Line {
  const showsMode = frame.option<typeof showmode>('showmode');
  return {
    mode: showsMode ? textOf(`mode.${mode}`) : '',
    recording: showsMode && recording ? t('macro.recording', { name: recording }) : '',
    keys: frame.option<typeof showcmd>('showcmd') ? prefix + printKeys(keys) : '',
  };
}

/** The mode and the pending keys, in a corner of the top frame. */
export const status = chunk('status', (frame): Methods => {
  const top = frame.chunk<StatusChunk>('status', 0);
  let timers: ReturnType<typeof setTimeout>[] = [];
  let suggesting = false;

  let surface: Surface | undefined;
  /** What each frame last asked for. Two of them may report in either order as the focus moves. */
  const lines = new Map<number, Line>();

  function paint(): void {
    const parts = (['recording', 'mode', 'keys'] as const).flatMap((part) => {
      const text = [...lines.values()].findLast((line) => line[part])?.[part];
      // Nothing stays on top of a film.
      return text && !(document.fullscreenElement && part === 'mode') ? [element('span', part, text)] : [];
    });
    if (parts.length === 0) return surface?.remove();
    surface ??= new Surface(frame, css);
    const bar = element('div', 'chip status', ...parts);
    bar.role = 'status';
    surface.layer.replaceChildren(bar);
    surface.show();
  }

  frame.on('fullscreenchange' as 'resize', paint);
  frame.on('focus', ({ target }) => {
    // A frame that was removed never took its line back.
    if (target !== window || [...lines.keys()].every((frameId) => frameId === 0)) return;
    for (const frameId of lines.keys()) if (frameId !== 0) lines.delete(frameId);
    paint();
  });

  return {
    update(now) {
      for (const timer of timers.splice(0)) clearTimeout(timer);
      if (suggesting) notify<typeof suggest>('keys.suggest', { mode: '', keys: [] });
      suggesting = false;
      const line = lineFor(frame, now);
      const draw = (): void => void top.draw(line).catch(() => undefined);
      if (line.keys) timers = [setTimeout(draw, KEYS_DELAY)];
      else draw();
      if (now.keys.length === 0 || frame.option<typeof mapsuggest>('mapsuggest') === 0) return;
      const showContinuations = (): void => {
        suggesting = true;
        frame.engine.linger();
        notify<typeof suggest>('keys.suggest', { mode: frame.engine.mode.maps ?? '', keys: now.keys });
      };
      timers.push(setTimeout(showContinuations, SUGGEST_DELAY));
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
