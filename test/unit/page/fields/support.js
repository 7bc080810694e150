import { readFileSync } from 'node:fs';
import { Vi } from '@/lib/page/fields/vi';

/** A field made of a text in which `|` is the caret. */
export function fieldOf(marked) {
  let text = marked.replace('|', '');
  let span = { start: marked.indexOf('|'), end: marked.indexOf('|') };
  return {
    text: () => text,
    selection: () => span,
    select: ({ start, end }) => void (span = { start, end }),
    replace({ start, end }, inserted) {
      text = text.slice(0, start) + inserted + text.slice(end);
      span = { start: start + inserted.length, end: start + inserted.length };
    },
    marked: () => `${text.slice(0, span.start)}|${text.slice(span.start)}`,
  };
}

const preset = readFileSync(new URL('../../../../lib/core/rc/presets/common.vimanarc', import.meta.url), 'utf8');
const KEYS = new Map(
  [...preset.matchAll(/^tnoremap (\S+?)(<Any>)? <Cmd>tedit ([\w-]+)/gm)].map(([, key, any, action]) => [
    key.replace('<Esc>', '⎋'),
    { action, any },
  ]),
);

/** Plays the default keys of text-area mode, with `⎋` for Escape. */
export function play(marked, keys) {
  const [field, vi] = [fieldOf(marked), new Vi()];
  let register = '';
  const take = (pattern) => {
    const [found] = pattern.exec(keys);
    keys = keys.slice(found.length);
    return found;
  };
  while (keys) {
    const count = Number(take(/^([1-9]\d*)?/)) || undefined;
    let { action, any } = KEYS.get(take(/^(gg|.)/u));
    if (vi.state && /^(insert|append)$/.test(action)) [action, any] = [action === 'insert' ? 'inner' : 'around', true];
    const character = any ? take(/^./u) : action.startsWith('put') ? register : undefined;
    const { inserting, taken } = vi.run(field, { action, count, character });
    register = taken?.text ?? register;
    if (!inserting) continue;
    field.replace(field.selection(), take(/^[^⎋]*⎋/).slice(0, -1));
    vi.leaveInsertMode(field);
  }
  return field.marked();
}
