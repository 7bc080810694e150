import type { Addition } from '@/lib/core/config/additions';
import type { Config } from '@/lib/core/config/config';
import { mappingKey, mappings } from '@/lib/core/config/mappings';
import type { AnyOption, OptionType } from '@/lib/core/config/option';
import { sitePattern } from '@/lib/core/config/site-pattern';
import { optional, parseChoice, restOfLine } from '@/lib/core/ex/args';
import { command, type Command, type RunContext } from '@/lib/core/ex/command';
import type { Completer, CompletionRequest } from '@/lib/core/ex/completer';
import { isBuiltinName } from '@/lib/core/ex/registry';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { parseKeys } from '@/lib/core/keys/notation';
import { protectText } from '@/lib/core/keys/protected-text';
import { MAP_MODES, type MapMode } from '@/lib/core/keys/types';
import { addedTopics } from '@/lib/help/manual/help.background';
import { autocommands, EVENTS } from '@/lib/language/autocmd/events';
import { keysIn } from '@/lib/language/commands/key-args';
import { requireOption } from '@/lib/language/commands/set.commands';
import {
  type LoadedPlugins,
  pluginCompletionsSchema,
  type PluginDeclaration,
  pluginDeclarationSchema,
} from './declarations';

type DeclarationOfKind<Kind> = Extract<PluginDeclaration, { kind: Kind }>;

/** Calls a plugin's functions, which live in a page. */
export interface PluginCaller {
  run(plugin: string, handler: string, context: RunContext<{ text?: string }>): Promise<string | undefined>;
  complete(plugin: string, handler: string, request: CompletionRequest): Promise<unknown>;
}

/**
 * The modes that a plugin can map keys in. The command line is left out: it has its own key engine, which runs only the
 * command line's own commands.
 */
const MODE_LETTERS = (Object.keys(MAP_MODES) as MapMode[]).filter((letter) => letter !== 'c');
const MODE_NAMES = MODE_LETTERS.map((letter) => MAP_MODES[letter]);

/** The name that a declaration reserves, such as `option foo`. No other declaration may use that name. */
function reservedNameOf({ kind, name }: PluginDeclaration): string | undefined {
  return kind === 'option'
    ? `option ${name}`
    : kind === 'command' || kind === 'hintAction'
      ? `command ${name}`
      : undefined;
}

function validateDeclaration(declared: PluginDeclaration, owners: Map<string, string>): void {
  const { kind, name } = declared;
  const reservedName = reservedNameOf(declared);
  if (reservedName) {
    if (!(kind === 'option' ? /^[a-z][a-z\d_]*$/i : /^\p{L}[\p{L}\p{N}_]*$/u).test(name)) fail('plugin.badName');
    const owner = isBuiltinName(kind === 'option' ? kind : 'command', name) ? 'Vimana' : owners.get(reservedName);
    if (owner) fail('plugin.taken', { owner });
  } else if (declared.kind === 'map') {
    const steps = parseKeys(name);
    if (steps.length === 0 || steps.some((step) => typeof step !== 'string')) fail('map.badLeftSide', { keys: name });
    for (const mode of declared.modes) parseChoice(mode, MODE_NAMES);
  } else if (declared.kind === 'on') {
    const { pattern } = declared;
    const event = parseChoice(name, EVENTS);
    if (event === 'OptionSet') {
      if (pattern !== '*' && !owners.has(`option ${pattern}`)) requireOption(pattern);
    } else if (event !== 'ModeChanged') {
      sitePattern(pattern);
    }
  }
}

/** Returns a plugin's valid declarations and the first error. Adds the names that they reserve to `owners`. */
export function checkDeclarations(plugin: string, raw: unknown[], owners: Map<string, string>): LoadedPlugins[string] {
  const checked: LoadedPlugins[string] = { declarations: [] };
  for (const item of raw) {
    try {
      const parsed = pluginDeclarationSchema.safeParse(item);
      if (!parsed.success) fail('plugin.malformed', { field: String(parsed.error.issues[0]?.path[0] ?? '') });
      validateDeclaration(parsed.data, owners);
      checked.declarations.push(parsed.data);
      const reservedName = reservedNameOf(parsed.data);
      if (reservedName) owners.set(reservedName, plugin);
    } catch (error) {
      const { kind, name } = item as PluginDeclaration;
      checked.error ??= `vimana.${kind}(${JSON.stringify(name)}): ${messageOf(error)}`;
    }
  }
  return checked;
}

const pluginCallLine = (plugin: string, handler: string): string =>
  `plugincall ${protectText(plugin)} ${protectText(handler)}`;

function toOption({ name, default: value, values }: DeclarationOfKind<'option'>): AnyOption {
  const type = Array.isArray(value) ? 'stringlist' : values && typeof value === 'string' ? 'enum' : typeof value;
  return { kind: 'option', name, default: value, values, type: type as OptionType };
}

function toCommand(
  plugin: string,
  declared: DeclarationOfKind<'command' | 'hintAction'>,
  caller: PluginCaller,
): Command {
  const { name, handler } = declared;
  const describe = (): string => declared.description ?? t('plugin.command', { plugin });
  if (declared.kind === 'hintAction') {
    const line = `${pluginCallLine(plugin, handler)} '<url>' '<text>'`;
    return command({
      name,
      describe,
      bang: true,
      configure: ({ bang }) => ({ ex: `hint${bang ? '!' : ''} run ${line}` }),
    });
  }
  const { count, bang, complete: choices = [] } = declared;
  const complete: Completer = async (request) => {
    const found = typeof choices === 'string' ? await caller.complete(plugin, choices, request) : choices;
    return {
      items: (pluginCompletionsSchema.safeParse(found).data ?? []).map((item) =>
        typeof item === 'string' ? { value: item } : item,
      ),
    };
  };
  return command({
    name,
    describe,
    count,
    bang,
    args: { text: optional(restOfLine(complete)) },
    run: (context) => caller.run(plugin, handler, context),
  });
}

function addToConfig(plugin: string, declared: PluginDeclaration, builtin: Config, user: Config): void {
  if (declared.kind === 'map') {
    const { name, to, modes, description } = declared;
    const lhs = keysIn(user, name).filter((step) => typeof step === 'string');
    const mapping = { steps: [{ ex: 'ex' in to ? to.ex : pluginCallLine(plugin, to.handler) }], description };
    for (const letter of MODE_LETTERS)
      if (modes.includes(MAP_MODES[letter])) builtin.put(mappings, mappingKey(letter, lhs), mapping);
  } else if (declared.kind === 'help') {
    builtin.put(addedTopics, declared.name, declared.text);
  } else if (declared.kind === 'on') {
    const event = parseChoice(declared.name, EVENTS);
    const call = pluginCallLine(plugin, declared.handler);
    const line = `${call} -event=${event} '<url>' '<title>' '<tab>' '<state>' '<file>'`;
    builtin.put(autocommands, `${event} ${plugin} ${declared.handler}`, {
      event,
      pattern: declared.pattern,
      command: line,
    });
  }
}

/**
 * The commands, options, mappings and other entries that plugins add. The addition is built from stored data alone, so
 * it needs no page and can be rebuilt when the worker restarts.
 */
export function buildPluginAddition(plugins: LoadedPlugins, caller: PluginCaller): Addition | undefined {
  const all = Object.entries(plugins).flatMap(([plugin, { declarations }]) =>
    declarations.map((declared) => ({ plugin, declared })),
  );
  if (all.length === 0) return undefined;
  return {
    commands: all.flatMap(({ plugin, declared }) =>
      declared.kind === 'command' || declared.kind === 'hintAction' ? toCommand(plugin, declared, caller) : [],
    ),
    options: all.flatMap(({ declared }) => (declared.kind === 'option' ? toOption(declared) : [])),
    texts: Object.fromEntries(
      all.flatMap(({ declared }) =>
        declared.kind === 'option' ? [[`option.${declared.name}`, declared.description]] : [],
      ),
    ),
    configure(builtin, user) {
      for (const { plugin, declared } of all) addToConfig(plugin, declared, builtin, user);
    },
  };
}
