import type { Addition } from '@/lib/core/config/additions';
import type { Config } from '@/lib/core/config/config';
import { mappingKey, mappings } from '@/lib/core/config/mappings';
import type { AnyOption, OptionType } from '@/lib/core/config/option';
import { sitePattern } from '@/lib/core/config/site-pattern';
import { optional, parseChoice, restOfLine } from '@/lib/core/ex/args';
import { command, type Command, type Context } from '@/lib/core/ex/command';
import type { Completer, CompletionRequest } from '@/lib/core/ex/completer';
import { isOwnName } from '@/lib/core/ex/registry';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { protect } from '@/lib/core/keys/literal';
import { parseKeys } from '@/lib/core/keys/notation';
import { MAP_MODES, type MapMode } from '@/lib/core/keys/types';
import { addedTopics } from '@/lib/help/manual/help.background';
import { autocommands, EVENTS } from '@/lib/language/autocmd/events';
import { keysIn } from '@/lib/language/commands/key-args';
import { completions, declaration, type Declaration, type LoadedPlugins } from './declarations';

type Of<Kind> = Extract<Declaration, { kind: Kind }>;

/** The way to a plugin's functions. */
export interface Caller {
  run(plugin: string, handler: string, context: Context<{ text?: string }>): Promise<string | undefined>;
  complete(plugin: string, handler: string, request: CompletionRequest): Promise<unknown>;
}

/** The command line has an engine of its own, which runs no commands but its own. */
const LETTERS = (Object.keys(MAP_MODES) as MapMode[]).filter((letter) => letter !== 'c');
const MODE_NAMES = LETTERS.map((letter) => MAP_MODES[letter]);

/** The names that a declaration takes, which no other may have. */
function claimOf({ kind, name }: Declaration): string | undefined {
  return kind === 'option'
    ? `option ${name}`
    : kind === 'command' || kind === 'hintAction'
      ? `command ${name}`
      : undefined;
}

function checkMeaning(declared: Declaration, owners: Map<string, string>): void {
  const { kind, name } = declared;
  const claim = claimOf(declared);
  if (claim) {
    if (!(kind === 'option' ? /^[a-z][a-z\d_]*$/i : /^\p{L}[\p{L}\p{N}_]*$/u).test(name)) fail('plugin.badName');
    const owner = isOwnName(kind === 'option' ? kind : 'command', name) ? 'Vimana' : owners.get(claim);
    if (owner) fail('plugin.taken', { owner });
  } else if (declared.kind === 'map') {
    const steps = parseKeys(name);
    if (steps.length === 0 || steps.some((step) => typeof step !== 'string')) fail('map.badLeftSide', { keys: name });
    for (const mode of declared.modes) parseChoice(mode, MODE_NAMES);
  } else if (declared.kind === 'on' && parseChoice(name, EVENTS) !== 'ModeChanged') {
    sitePattern(declared.pattern);
  }
}

/** The sound ones among a plugin's declarations, and the first fault. `owners` gains the names that they take. */
export function checkDeclarations(plugin: string, raw: unknown[], owners: Map<string, string>): LoadedPlugins[string] {
  const checked: LoadedPlugins[string] = { declarations: [] };
  for (const item of raw) {
    try {
      const parsed = declaration.safeParse(item);
      if (!parsed.success) fail('plugin.malformed', { field: String(parsed.error.issues[0]?.path[0] ?? '') });
      checkMeaning(parsed.data, owners);
      checked.declarations.push(parsed.data);
      const claim = claimOf(parsed.data);
      if (claim) owners.set(claim, plugin);
    } catch (error) {
      const { kind, name } = item as Declaration;
      checked.error ??= `vimana.${kind}(${JSON.stringify(name)}): ${messageOf(error)}`;
    }
  }
  return checked;
}

const callLine = (plugin: string, handler: string): string => `plugincall ${protect(plugin)} ${protect(handler)}`;

function asOption({ name, default: value, values }: Of<'option'>): AnyOption {
  const type = Array.isArray(value) ? 'stringlist' : values && typeof value === 'string' ? 'enum' : typeof value;
  return { kind: 'option', name, default: value, values, type: type as OptionType };
}

function asCommand(plugin: string, declared: Of<'command' | 'hintAction'>, caller: Caller): Command {
  const { name, handler } = declared;
  const describe = (): string => declared.description ?? t('plugin.command', { plugin });
  if (declared.kind === 'hintAction') {
    const line = `${callLine(plugin, handler)} '<url>' '<text>'`;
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
      items: (completions.safeParse(found).data ?? []).map((item) =>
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

function configure(plugin: string, declared: Declaration, builtin: Config, user: Config): void {
  if (declared.kind === 'map') {
    const { name, to, modes, description } = declared;
    const lhs = keysIn(user, name).filter((step) => typeof step === 'string');
    const mapping = { steps: [{ ex: 'ex' in to ? to.ex : callLine(plugin, to.handler) }], description };
    for (const letter of LETTERS)
      if (modes.includes(MAP_MODES[letter])) builtin.put(mappings, mappingKey(letter, lhs), mapping);
  } else if (declared.kind === 'help') {
    builtin.put(addedTopics, declared.name, declared.text);
  } else if (declared.kind === 'on') {
    const event = parseChoice(declared.name, EVENTS);
    const line = `${callLine(plugin, declared.handler)} -event=${event} '<url>' '<title>' '<tab>' '<state>' '<file>'`;
    builtin.put(autocommands, `${event} ${plugin} ${declared.handler}`, {
      event,
      pattern: declared.pattern,
      command: line,
    });
  }
}

/** What plugins add to the language. It is made from stored data alone, so it needs no page and outlasts the worker. */
export function additionOf(plugins: LoadedPlugins, caller: Caller): Addition | undefined {
  const all = Object.entries(plugins).flatMap(([plugin, { declarations }]) =>
    declarations.map((declared) => ({ plugin, declared })),
  );
  if (all.length === 0) return undefined;
  return {
    commands: all.flatMap(({ plugin, declared }) =>
      declared.kind === 'command' || declared.kind === 'hintAction' ? asCommand(plugin, declared, caller) : [],
    ),
    options: all.flatMap(({ declared }) => (declared.kind === 'option' ? asOption(declared) : [])),
    texts: Object.fromEntries(
      all.flatMap(({ declared }) =>
        declared.kind === 'option' ? [[`option.${declared.name}`, declared.description]] : [],
      ),
    ),
    configure(builtin, user) {
      for (const { plugin, declared } of all) configure(plugin, declared, builtin, user);
    },
  };
}
