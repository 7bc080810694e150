import { t } from '@/lib/core/i18n/text';
import type { KeyEntry } from './entries';

/**
 * The twenty actions that a new user needs keys for, under their headings. Each is an Ex line, followed by the lines
 * that some presets map in its place.
 */
const EVERYDAY_ACTIONS = {
  page: [['hint'], ['hint background', 'hint tab'], ['find'], ['yank']],
  going: [['open'], ['back'], ['forward'], ['cmdline']],
  scrolling: [
    ['scroll down'],
    ['scroll up'],
    ['scroll halfdown', 'scroll pagedown'],
    ['scroll halfup', 'scroll pageup'],
    ['scroll top'],
    ['scroll bottom'],
  ],
  tabs: [['tabnew', 'tabopen'], ['tabprevious'], ['tabnext'], ['buffer'], ['tabclose'], ['undo']],
} satisfies Record<string, [string, ...string[]][]>;

export interface EverydayAction {
  /** The Ex line, with the command's full name. */
  line: string;
  /** Empty if no key is mapped to the line. */
  keys: KeyEntry[];
}

interface EverydayGroup {
  title: string;
  actions: EverydayAction[];
}

/** The Ex line that a key runs or starts to type, with the command's full name, if it has at most one argument. */
function lineOfKey({ action, command }: KeyEntry): string | undefined {
  const [, argument] = /^(?:<Cmd>|:)\p{L}+((?: \w+)?) *(?:<CR>)?$/u.exec(action.replaceAll('<Space>', ' ')) ?? [];
  return command && argument !== undefined ? command + argument : undefined;
}

/** The Normal-mode keys for an Ex line. The user's own come first, and then the shortest. */
export function keysForLine(line: string, keys: readonly KeyEntry[]): KeyEntry[] {
  return keys
    .filter((key) => key.mode === 'n' && lineOfKey(key) === line)
    .sort((a, b) => Number(b.own) - Number(a.own) || a.keys.length - b.keys.length);
}

/** The everyday actions, each with those of the given keys that run it. */
export function everydayGroups(keys: readonly KeyEntry[]): EverydayGroup[] {
  const toAction = (lines: [string, ...string[]]): EverydayAction =>
    lines.map((line) => ({ line, keys: keysForLine(line, keys) })).find((action) => action.keys.length > 0) ?? {
      line: lines[0],
      keys: [],
    };
  return (Object.keys(EVERYDAY_ACTIONS) as (keyof typeof EVERYDAY_ACTIONS)[]).map((name) => ({
    title: t(`everyday.${name}`),
    actions: EVERYDAY_ACTIONS[name].map(toAction),
  }));
}
