import { GLOBAL, patternOf } from '@/lib/core/config/config';
import {
  type ActiveMapping,
  activeMappings,
  type Mapping,
  mappingKey,
  mappings,
  readMappingKey,
} from '@/lib/core/config/mappings';
import { flag, optional, parseChoice, text, valueFlag, word } from '@/lib/core/ex/args';
import { command, type Command, type Configuring } from '@/lib/core/ex/command';
import { completer } from '@/lib/core/ex/completer';
import type { Listing } from '@/lib/core/ex/output';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { reveal } from '@/lib/core/keys/literal';
import { printKeys } from '@/lib/core/keys/notation';
import { COUNT, type Key, MAP_MODES, type MapMode } from '@/lib/core/keys/types';
import { describeMapping } from './describe-mapping';
import { js, keysIn, leftSide, rightSide } from './key-args';

/** As in Vim. It also keeps the tries shallow. */
const LONGEST_LEFT_SIDE = 200;

const LETTERS = Object.keys(MAP_MODES) as MapMode[];

function parseModes(list: string): MapMode[] {
  const names = list.toLowerCase().replace('command_line', 'cmdline').split(',');
  const letters = names.flatMap(
    (name) => LETTERS.find((letter) => MAP_MODES[letter] === name) ?? (name.length < 4 ? [...name] : name),
  );
  return [...new Set(letters.map((letter) => parseChoice(letter, LETTERS)))];
}

const modes = valueFlag(
  word(parseModes, () => ({ items: Object.values(MAP_MODES).map((value) => ({ value })) })),
  '-mode',
  '-m',
);

const completeMapping = completer('mapping', ({ config, tab }) => {
  const own = activeMappings(config, tab.url ?? '').filter(({ scope }) => scope);
  return {
    items: [...new Map(own.map(({ lhs, mapping }) => [printKeys(lhs), describeMapping(mapping, config)]))].map(
      ([value, description]) => ({ value, description }),
    ),
  };
});

function leftKeys({ config }: Configuring<unknown>, typed: string): Key[] {
  const steps = keysIn(config, reveal(typed));
  const keys = steps.filter((step): step is Key => typeof step === 'string' && step !== COUNT);
  if (keys.length === 0 || keys.length < steps.length) fail('map.badLeftSide', { keys: reveal(typed) });
  return keys.length > LONGEST_LEFT_SIDE ? fail('map.tooLong', { limit: LONGEST_LEFT_SIDE }) : keys;
}

function list(
  { config, url, bang, scope: within }: Configuring<unknown>,
  wanted: MapMode[],
  start: Key[],
): Listing | string {
  const scopes = within === GLOBAL ? config.scopes(mappings) : [within];
  const own = scopes.flatMap((scope) =>
    config.entries(mappings, scope).map(([key, mapping]) => ({ ...readMappingKey(key), mapping, scope })),
  );
  const builtin: ActiveMapping[] = bang ? activeMappings(config, url ?? '').filter(({ scope }) => !scope) : [];
  const rows = new Map<string, string[]>();
  for (const { mode, lhs, mapping, scope } of [...own, ...builtin]) {
    if (!wanted.includes(mode) || !start.every((key, index) => lhs[index] === key)) continue;
    const right = mapping
      ? `${mapping.remap ? '' : '* '}${reveal(printKeys(mapping.steps, true)) || '<Nop>'}`
      : t('map.unmapped');
    const about = mapping && (mapping.description || !scope) ? describeMapping(mapping, config) : '';
    const cells = [printKeys(lhs), right, scope ? (patternOf(scope) ?? '') : t('map.builtin'), about];
    const id = cells.join('\n');
    rows.set(id, [(rows.get(id)?.[0] ?? '') + mode, ...cells]);
  }
  const columns = [t('column.mode'), t('column.keys'), t('column.action'), t('column.where'), t('column.description')];
  return rows.size > 0 ? { title: t('map.title'), columns, rows: [...rows.values()] } : t('map.none');
}

function mapCommand(name: string, usual: MapMode[], remaps: boolean): Command {
  return command({
    name,
    bang: true,
    args: {
      modes,
      builtin: flag('-b'),
      ex: flag('-e'),
      js,
      silent: flag('-s', '<silent>'),
      nowait: flag('<nowait>'),
      count: flag('-c'),
      nopersist: flag('-n'),
      description: valueFlag(text(), '-desc', '-d'),
      lhs: optional({ ...leftSide, complete: completeMapping }),
      rhs: optional(rightSide),
    },
    configure(context) {
      const { config, args, scope, bang } = context;
      const lhs = args.lhs === undefined ? [] : leftKeys(context, args.lhs);
      if (args.rhs === undefined) return list(context, args.modes ?? (name === 'map' ? LETTERS : usual), lhs);
      const line = args.js ? `js -function ${args.rhs}` : args.ex && args.rhs.replace(/^:/, '');
      const steps = typeof line === 'string' ? [{ ex: line }] : keysIn(config, args.rhs);
      if (args.count && !printKeys(steps).includes(COUNT)) steps.unshift(COUNT);
      const mapping: Mapping = {
        steps,
        remap: (remaps && !args.builtin) || undefined,
        silent: args.silent,
        nowait: args.nowait,
        description: args.description,
      };
      // Vim's `:map! {lhs} {rhs}` is for the modes in which one types.
      for (const mode of args.modes ?? (bang && usual.length > 1 ? (['i', 'c'] as const) : usual))
        config.put(mappings, mappingKey(mode, lhs), mapping, scope);
      context.save({ never: args.nopersist });
      return undefined;
    },
  });
}

/** Whether a key would mean something without this scope's own mapping of it. */
function inherited({ config, scope }: Configuring<unknown>, key: string): boolean {
  const shared = scope === GLOBAL ? undefined : config.get(mappings, key);
  return !!(shared === undefined ? config.preset?.get(mappings, key) : shared);
}

function unmapCommand(name: string, usual: MapMode[]): Command {
  return command({
    name,
    bang: usual.length > 1,
    args: { modes, lhs: { ...leftSide, complete: completeMapping } },
    configure(context) {
      const { config, args, scope, bang } = context;
      const lhs = leftKeys(context, args.lhs);
      const keys = (args.modes ?? (bang ? (['i', 'c'] as const) : usual)).map((mode) => mappingKey(mode, lhs));
      const own = keys.filter((key) => config.get(mappings, key, scope));
      const below = keys.filter((key) => inherited(context, key));
      if (own.length + below.length === 0) fail('map.notMapped', { keys: printKeys(lhs) });
      // First the user's own mapping goes, which uncovers the one below; only then that one.
      for (const key of own) config.remove(mappings, key, scope);
      if (own.length === 0) for (const key of below) config.put(mappings, key, null, scope);
    },
  });
}

function clearCommand(name: string, usual: MapMode[]): Command {
  return command({
    name,
    bang: true,
    args: { modes, lhs: optional({ ...leftSide, complete: completeMapping }) },
    configure(context) {
      const { config, args, scope, bang } = context;
      const only = args.lhs && printKeys(leftKeys(context, args.lhs));
      const wanted = ([key]: [string, unknown]): boolean =>
        (args.modes ?? usual).includes(key[0] as MapMode) && (!only || key.slice(1) === only);
      for (const [key] of config.entries(mappings, scope).filter(wanted)) config.remove(mappings, key, scope);
      const below = [
        ...(config.preset?.entries(mappings) ?? []),
        ...(scope === GLOBAL ? [] : config.entries(mappings)),
      ];
      if (bang) for (const [key] of below.filter(wanted)) config.put(mappings, key, null, scope);
    },
  });
}

const FAMILIES: [MapMode[], string, string, string, string][] = [
  [['n', 'v'], 'map', 'no[remap]', 'unm[ap]', 'mapc[lear]'],
  [['n'], 'nm[ap]', 'nn[oremap]', 'nun[map]', 'nmapc[lear]'],
  [['v'], 'vm[ap]', 'vn[oremap]', 'vu[nmap]', 'vmapc[lear]'],
  [['i'], 'im[ap]', 'ino[remap]', 'iu[nmap]', 'imapc[lear]'],
  [['c'], 'cm[ap]', 'cno[remap]', 'cu[nmap]', 'cmapc[lear]'],
  [['h'], 'hm[ap]', 'hno[remap]', 'hun[map]', 'hmapc[lear]'],
  [['t'], 'tma[p]', 'tno[remap]', 'tunma[p]', 'tmapc[lear]'],
  [['p'], 'pm[ap]', 'pno[remap]', 'pun[map]', 'pmapc[lear]'],
  [['g'], 'gm[ap]', 'gno[remap]', 'gun[map]', 'gmapc[lear]'],
];

export const mapCommands = FAMILIES.flatMap(([usual, map, noremap, unmap, clear]) => {
  const family = {
    map: mapCommand(map, usual, true),
    noremap: mapCommand(noremap, usual, false),
    unmap: unmapCommand(unmap, usual),
    mapclear: clearCommand(clear, usual),
  };
  const [mode = 'n'] = usual;
  return Object.entries(family).map(([kind, member]): Command =>
    usual.length > 1
      ? member
      : {
          ...member,
          describe: () => t(`map.about.${kind as keyof typeof family}`, { mode: t(`map.mode.${MAP_MODES[mode]}`) }),
        },
  );
});
