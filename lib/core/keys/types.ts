/** One character, or a name in Vim's notation such as `<CR>` or `<C-a>`, always in its canonical spelling. */
export type Key = string;

export const ANY = '<Any>';
export const COUNT = '<count>';
export const ESCAPE = '<Esc>';
export const ENTER = '<CR>';

/** In the arguments of a precompiled command, a placeholder for the key that `<Any>` matches. */
export const ANY_ARGUMENT = '\uf8fe';

/** The modes that have mappings, by the letter that `:map` commands use. */
export const MAP_MODES = {
  n: 'normal',
  v: 'visual',
  i: 'insert',
  c: 'cmdline',
  h: 'hints',
  t: 'textarea',
  p: 'pointer',
  g: 'passthrough',
} as const;
export type MapMode = keyof typeof MAP_MODES;

/** A command already parsed by the background, so that a frame can run it without a parser or the worker. */
export interface PageCall {
  chunk: string;
  command: string;
  args: Record<string, unknown>;
  bang?: boolean;
  count?: number;
}

/** `<Cmd>…<CR>` in a key sequence. */
export interface Action {
  ex: string;
  page?: PageCall;
  /** `.` does not repeat this action. */
  unrepeatable?: boolean;
}

export type MappingStep = Key | Action;

/** The right side of a mapping. */
export interface KeyBinding {
  steps: MappingStep[];
  remap?: boolean;
  silent?: boolean;
  nowait?: boolean;
  /** The mapping runs again while its key is held down. */
  holdable?: boolean;
}

/** A key or an action in the type-ahead queue. Strokes are sent between frames, so they are plain data. */
export interface Stroke {
  key: Key;
  /**
   * The key that was really pressed, if `key` is a translation of it: Cyrillic `о` for `j`, `<k1>` for `1`, and on macOS
   * `ą` for `<A-a>`.
   */
  exact?: Key;
  action?: Action;
  from: 'user' | 'mapping' | 'macro';
  /** The system made this stroke, because the key is being held down. */
  repeat?: boolean;
  /** Only built-in mappings apply. */
  noremap?: boolean;
  silent?: boolean;
  /** The number of nested mappings that produced this stroke. */
  depth?: number;
  /** What the status line says about a macro, while this is the first waiting stroke that has such a text. */
  progress?: string;
}

/** Whether a key ends a macro or a long wait. */
export const isInterruptKey = (key: Key): boolean => /^<(Esc|C-c)>/.test(key);

export function isCharacter(key: Key): boolean {
  return key[0] !== '<' || key.length === 1;
}

/** Whether a key can put text into a field. On macOS, Option with a letter does. */
export function mayTypeText(key: Key): boolean {
  return isCharacter(key) || /^<(A-(S-)?(.|lt)|S-Space|k\d)>$/u.test(key);
}

/** The text that a stroke types, if it types any. */
export function textOfStroke({ key, exact = key }: Stroke): string | undefined {
  return key === '<S-Space>' ? ' ' : [exact, key].find(isCharacter);
}

export function toStrokes(steps: readonly MappingStep[], traits: Omit<Stroke, 'key'>): Stroke[] {
  return steps.map((step) =>
    typeof step === 'string' ? { ...traits, key: step } : { ...traits, key: '<Cmd>', action: step },
  );
}
