import { expect, test } from 'vitest';
import '@/lib/catalog/declarations';
import { compile } from '@/lib/core/rc/compile';
import { cssFontFamily } from '@/lib/page/hints/draw/font-family';

test('font names are quoted, and get a fallback unless one is generic', () => {
  expect(cssFontFamily('Source Sans 3, 游ゴシック', 'monospace')).toBe('"Source Sans 3", "游ゴシック", monospace');
  expect(cssFontFamily('Verdana,sans-serif', 'monospace')).toBe('"Verdana", sans-serif');
});

test.each(['a;color:red', '"Verdana"', 'a,,b', ' '])("'hintfont' refuses %j", (names) => {
  expect(compile(`set hintfont='${names}'`).problems[0].message).toContain('names of fonts');
});
