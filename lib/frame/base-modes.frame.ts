import type { enabled } from '@/lib/config/core.commands';
import type { Mode } from '@/lib/keys/mode';
import type { Key, Stroke } from '@/lib/keys/types';
import type { Frame } from './frame.frame';

/** Returns the function that says which mode lies under the stack. That follows from the site and the focus. */
export function baseModes(frame: Frame): () => Mode {
  const { settings, chunks } = frame;
  const ignores = (key: Key): boolean => (settings.option('passkeys') as Key[]).includes(key);

  function abbreviate(stroke: Stroke): boolean {
    const candidate = !stroke.noremap && Object.keys(settings.table('abbreviations')).length > 0;
    if (!candidate) return false;
    if (chunks.has('typing')) return chunks.call('typing', 'abbreviate', stroke) as boolean;
    frame.hold(chunks.load('typing').then(() => frame.engine.prepend([{ ...stroke, from: 'mapping' }])));
    return true;
  }

  const disabled: Mode = { name: 'disabled' };
  const normal: Mode = { name: 'normal', maps: 'n', counts: true, ignores };
  const insert: Mode = { name: 'insert', maps: 'i', typing: true, ignores, onKey: abbreviate };

  return () => (!settings.option<typeof enabled>('enabled') ? disabled : frame.focus.field ? insert : normal);
}
