import { additions } from '@/lib/core/config/additions';
import type { ConfigChange, RcLocation } from '@/lib/core/config/change';
import { Config, table } from '@/lib/core/config/config';
import { mappings } from '@/lib/core/config/mappings';
import type { CommandModifiers } from '@/lib/core/ex/command';
import { Program, type ProgramContext, type ScriptLine, type ScriptProblem } from '@/lib/core/ex/program';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { type PresetName, presetText } from './presets';

export const RC_NAME = 'vimanarc';

/** The entry `name` holds the name of the chosen preset. */
export const presetChoice = table<PresetName>('preset');

export interface CompiledRc {
  config: Config;
  problems: ScriptProblem[];
  /** Each change that the text makes, with the line that makes it, and its location if it can be edited there. */
  changes: { change: ConfigChange; location?: RcLocation; madeIn?: ScriptLine }[];
  /** Commands that act rather than configure. They run when the browser starts. */
  actions: { text: string; modifiers: CommandModifiers }[];
  /** The scripts that the text sources, or tries to source. */
  sourced: string[];
  /** The offset at which to add lines: the end of the text, or the start of a `:finish` line. */
  end: number;
}

function runRcText(text: string, config: Config, scripts: Record<string, string>): CompiledRc {
  const compiled: CompiledRc = { config, problems: [], changes: [], actions: [], sourced: [], end: text.length };
  let program: Program | undefined;
  const environment: ProgramContext = {
    need(kind, name) {
      if (kind === 'register') fail('rc.noRegisters');
      compiled.sourced.push(name);
      if (Object.hasOwn(scripts, name)) return scripts[name] ?? '';
      const needsConsent = import.meta.env.WEB_SCRIPTS_NEED_CONSENT && /^https?:\/\//i.test(name);
      return needsConsent ? fail('review.notSaved', { url: name }) : fail('source.notStored', { name });
    },
    show: () => undefined,
    problem: (problem) => compiled.problems.push(problem),
    changed: (change, location) => compiled.changes.push({ change, location, madeIn: program?.scriptLine }),
  };
  try {
    program = new Program({ ex: text, script: RC_NAME }, environment);
    for (let effect; (effect = program.advance(config));) compiled.actions.push(effect);
    compiled.end = program.finishedAt ?? text.length;
  } catch (error) {
    compiled.problems.push({ script: RC_NAME, line: 1, message: messageOf(error) });
  }
  return compiled;
}

const compiledPresets = new Map<PresetName, CompiledRc>();

export function compilePreset(name: PresetName): CompiledRc {
  const compiled = compiledPresets.get(name) ?? runRcText(presetText(name), new Config(), {});
  compiledPresets.set(name, compiled);
  return compiled;
}

const presetLayers = new Map<PresetName, Config>();

/** Nearly all of a preset is mappings, which most runs of the worker never read, so they are compiled on first use. */
function presetLayer(name: PresetName): Config {
  let layer = presetLayers.get(name);
  if (!layer) {
    layer = runRcText(presetText(name).replace(/^(\wnoremap |").*\n/gm, ''), new Config(), {}).config;
    layer.copyTableLazily(mappings, () => compilePreset(name).config);
    presetLayers.set(name, layer);
  }
  return layer;
}

/** Sets `config.preset` to the chosen preset, with all additions applied to it. */
export function withPreset(config: Config): Config {
  const preset = presetLayer(config.get(presetChoice, 'name') ?? 'vimium');
  config.preset = additions().some((addition) => 'configure' in addition) ? preset.clone() : preset;
  for (const addition of additions()) addition.configure?.(config.preset, config);
  return config;
}

/** Runs an rc over the defaults. A line with an error is reported, and all other lines still apply. */
export function compile(text: string, scripts: Record<string, string> = {}): CompiledRc {
  return runRcText(text, withPreset(new Config()), scripts);
}
