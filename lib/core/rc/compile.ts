import { additions } from '@/lib/core/config/additions';
import type { Change, Place } from '@/lib/core/config/change';
import { Config, table } from '@/lib/core/config/config';
import { mappings } from '@/lib/core/config/mappings';
import type { Modifiers } from '@/lib/core/ex/command';
import { type Environment, type Problem, Program } from '@/lib/core/ex/program';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { type PresetName, presetText } from './presets';

export const RC_NAME = 'vimanarc';

/** Holds the chosen preset under `name`. */
export const presetChoice = table<PresetName>('preset');

export interface Compiled {
  config: Config;
  problems: Problem[];
  /** Each change that the text makes, with its place if an edit can reach it. */
  changes: { change: Change; place?: Place }[];
  /** Commands that act rather than configure. They run when the browser starts. */
  actions: { text: string; modifiers: Modifiers }[];
  /** The scripts that it sources, or tries to. */
  sourced: string[];
  /** Where lines can be added and still be read. */
  end: number;
}

function run(text: string, config: Config, scripts: Record<string, string>): Compiled {
  const compiled: Compiled = { config, problems: [], changes: [], actions: [], sourced: [], end: text.length };
  const environment: Environment = {
    need(kind, name) {
      if (kind === 'register') fail('rc.noRegisters');
      compiled.sourced.push(name);
      return Object.hasOwn(scripts, name) ? (scripts[name] ?? '') : fail('source.notStored', { name });
    },
    show: () => undefined,
    problem: (problem) => compiled.problems.push(problem),
    changed: (change, place) => compiled.changes.push({ change, place }),
  };
  try {
    const program = new Program({ ex: text, script: RC_NAME }, environment);
    for (let effect; (effect = program.advance(config));) compiled.actions.push(effect);
    compiled.end = program.finishedAt ?? text.length;
  } catch (error) {
    compiled.problems.push({ script: RC_NAME, line: 1, message: messageOf(error) });
  }
  return compiled;
}

const presets = new Map<PresetName, Compiled>();

export function compilePreset(name: PresetName): Compiled {
  const compiled = presets.get(name) ?? run(presetText(name), new Config(), {});
  presets.set(name, compiled);
  return compiled;
}

const layers = new Map<PresetName, Config>();

/** Nearly all of a preset is mappings, which most runs of the worker never look at. They are compiled when one does. */
function layerOf(name: PresetName): Config {
  let layer = layers.get(name);
  if (!layer) {
    layer = run(presetText(name).replace(/^(\wnoremap |").*\n/gm, ''), new Config(), {}).config;
    layer.borrow(mappings, () => compilePreset(name).config);
    layers.set(name, layer);
  }
  return layer;
}

/** Puts the chosen preset, with what has been added to it, under a configuration. */
export function withPreset(config: Config): Config {
  const preset = layerOf(config.get(presetChoice, 'name') ?? 'vimium');
  config.preset = additions().some((addition) => 'configure' in addition) ? preset.clone() : preset;
  for (const addition of additions()) addition.configure?.(config.preset, config);
  return config;
}

/** Runs an rc over the defaults. A bad line is reported, and every other one still applies. */
export function compile(text: string, scripts: Record<string, string> = {}): Compiled {
  return run(text, withPreset(new Config()), scripts);
}
