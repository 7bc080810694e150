import { expect, test } from 'vitest';
import '@/lib/catalog/declarations';
import { activeMappings, mappings } from '@/lib/core/config/mappings';
import { compile, compilePreset } from '@/lib/core/rc/compile';
import { parseSingleStatement } from '@/lib/core/rc/make-snapshot';
import { PRESET_NAMES } from '@/lib/core/rc/presets';

test.each(PRESET_NAMES)('every line of the preset %s is sound, and every key runs a real command', (name) => {
  const { problems, actions, config, changes } = compilePreset(name);
  expect([problems, actions]).toEqual([[], []]);
  const commands = config.entries(mappings).flatMap(([, mapping]) => mapping?.steps.filter((step) => step.ex) ?? []);
  expect(
    commands.filter(({ ex }) => !ex.includes('|') && !parseSingleStatement(ex.replaceAll('<Any>', 'a'), config)),
  ).toEqual([]);
  const keys = changes.flatMap(({ change }) => change.writes.map(({ table, key }) => `${table} ${key}`));
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
});

test('by default, no command of normal mode needs a key that is dead on German or French keyboards', () => {
  const normal = activeMappings(compile('').config, '').filter(({ mode }) => mode === 'n');
  const isDead = ({ lhs }) => lhs.some((key) => ['^', '`', '~'].includes(key));
  const action = ({ mapping }) => JSON.stringify(mapping.steps);
  expect(normal.filter((one) => !isDead(one)).map(action)).toEqual(
    expect.arrayContaining(normal.filter(isDead).map(action)),
  );
});

test.each(PRESET_NAMES)('%s is the same when its mappings are compiled late', (name) => {
  const { preset } = compile(`preset ${name}`).config;
  expect(preset.clone().equals(compilePreset(name).config)).toBe(true);
  expect(preset.equals(compilePreset(name).config)).toBe(true);
});
