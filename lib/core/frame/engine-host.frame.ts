import type { Output } from '@/lib/core/ex/output';
import { messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import type { EngineHost } from '@/lib/core/keys/engine';
import { reveal } from '@/lib/core/keys/literal';
import { isCharacter, textOfStroke } from '@/lib/core/keys/types';
import { baseModes } from './base-modes.frame';
import { isSecret } from './dom.frame';
import type { Frame } from './frame.frame';

/** What the status line shows. */
export interface Status {
  mode: string;
  /** A register and a count. */
  prefix: string;
  keys: string[];
  recording?: string;
}

/** Connects the key engine to a web page. */
export function engineHost(frame: Frame): EngineHost {
  const { settings, chunks } = frame;
  let mode = 'normal';
  let shown = JSON.stringify({ mode, prefix: '', keys: [] });
  const show = (output: unknown): void => void (output && frame.show(output as Output));

  return {
    settings: () => settings.engine(),
    baseMode: baseModes(frame),
    mappings: (name, builtinOnly) => settings.mappings(name, builtinOnly),

    run({ ex, page }, { count, register }, { from, silent }) {
      frame.typeAhead.playing = from === 'macro';
      frame.typeAhead.heldSince = performance.now();
      if (page?.chunk !== 'scroll') frame.settle?.();
      frame.typeAhead.prompting = page?.chunk === 'overlay';
      if (!page) return frame.ex(ex, { count, register, silent });
      const invocation = { args: page.args, bang: !!page.bang, count: page.count ?? count, register, silent };
      const result = chunks.call(page.chunk, page.command, invocation);
      if (silent) return result;
      return result instanceof Promise ? result.then(show) : show(result);
    },

    replay(stroke) {
      const text = textOfStroke(stroke);
      frame.focus.keyPassed(!!text);
      // Done here and now, so that the key after a held one can be the page's own event again.
      const plain = text && frame.focus.field?.matches('input,textarea');
      if (plain && document.execCommand('insertText', false, reveal(text))) return undefined;
      return chunks.call('typing', 'replay', stroke);
    },

    stranded: (strokes, { name }) =>
      name === 'insert' && chunks.call('typing', 'stranded', { field: frame.focus.last, strokes }),

    failed(error, runaway) {
      frame.show({ level: 'error', text: runaway ? t('keys.runaway', { keys: String(error) }) : messageOf(error) });
    },

    typed(keys, { unrecorded, name }) {
      if (unrecorded || !frame.recording) return;
      frame.record(isSecret(frame.focus.field) ? keys.filter((key) => !isCharacter(key)) : keys, name === 'normal');
    },

    mapped(strokes, prefix, { name }) {
      if (name !== 'normal') return;
      frame.focus.withdraw();
      if (strokes.length > 0 && !strokes[0]?.action?.unrepeatable) frame.typeAhead.last = { ...prefix, strokes };
    },

    changed() {
      if (!settings.ready || !settings.inUse) return;
      const { engine } = frame;
      const { name, typing } = engine.mode;
      if (name !== mode) frame.announce('ModeChanged', `${mode}:${(mode = name)}`);
      if (name === 'insert') frame.focus.last = frame.focus.field;
      // A letter that waits may have to be typed in the instant that the focus leaves.
      if (name === 'insert' && engine.pending.length > 0) chunks.load('typing').catch(() => undefined);
      const status: Status = {
        // The first text that a process asks for blocks it, so modes that have none must not ask.
        mode: /^(disabled|cmdline|hints)$/.test(name) || (name === 'insert' && !document.hasFocus()) ? 'normal' : name,
        prefix: (engine.register ? `"${engine.register}` : '') + engine.count,
        keys: typing ? [] : engine.pending,
        recording: frame.recording,
      };
      const summary = JSON.stringify(status);
      if (summary !== shown) frame.quietly('status', 'update', status);
      shown = summary;
    },
  };
}
