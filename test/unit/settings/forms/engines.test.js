import { expect, test } from 'vitest';
import { enginesIn } from '@/lib/browser/open/engines';
import '@/lib/catalog/declarations';
import { GLOBAL } from '@/lib/core/config/config';
import { compile } from '@/lib/core/rc/compile';
import { writeLinesIntoRc } from '@/lib/settings/forms/edit';
import { buildEngineLine } from '@/lib/settings/forms/engine-lines';
import { listStarters } from '@/lib/settings/forms/engine-starters';

const enginesOf = (text) => enginesIn(compile(text).config, [GLOBAL]);

test('every starter can be added, a removed built-in engine among them, and none takes a keyword that is in use', () => {
  const text = 'searchengine !g https://mine.test/?q=%s\ndelsearchengine !w\n';
  const starters = listStarters(enginesOf(text));
  expect(starters.map(([keyword]) => keyword)).toEqual(expect.arrayContaining(['!g2', '!w']));
  const all = enginesOf(writeLinesIntoRc(starters.map(buildEngineLine), { text, compiled: compile(text) }));
  expect(all).toHaveLength(enginesOf(text).length + starters.length);
  expect(listStarters(all)).toEqual([]);
});
