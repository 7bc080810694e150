import { searchEngines } from '@/lib/browser/open/engines';
import { defsearch } from '@/lib/browser/open/options.commands';
import { quoteString, quoteWord } from '@/lib/core/ex/reader';
import { printKeys } from '@/lib/core/keys/notation';
import type { MapMode } from '@/lib/core/keys/types';
import { type Binding, type BoundKeys, captureBinding, EVERYWHERE, PeerBindings } from '../../bindings';
import { type ImportSession, refuseTranslation } from '../../session';
import { translateCall, translateFunction } from './actions';
import type { ApiCall } from './function-body';
import { hasMisspeltKey, readKeys } from './keys';
import { siteOfRegExp } from './settings';

type Argument = ApiCall['args'][number];

/** The keys that statements with no translation may have mapped or unmapped. */
const uncertainKeys = new WeakMap<ImportSession, Set<string>>();

export function markKeysUncertain(keys: string[], session: ImportSession): void {
  const known = uncertainKeys.get(session) ?? new Set();
  for (const key of keys) known.add(key);
  uncertainKeys.set(session, known);
}

const textOf = (value: Argument): string => (typeof value === 'string' ? value : refuseTranslation('computed'));

function siteOf(domain: Argument): string {
  if (!domain) return EVERYWHERE;
  // Surfingkeys also tries the pattern on the page's origin, which matters if the pattern ends in `$`.
  return domain instanceof RegExp ? siteOfRegExp(domain, true) : refuseTranslation('computed');
}

/** Removes the bindings that start with these keys, as Surfingkeys does when it maps or unmaps them. */
function unbindLonger(bound: BoundKeys, site: string, session: ImportSession): string[] {
  const bindings = PeerBindings.of(session);
  return bindings.unbindAll(bindings.startingWith(bound), site);
}

function replaceBinding(bound: BoundKeys, binding: Binding, site: string, session: ImportSession): string[] {
  if (bound.keys.length === 0) refuseTranslation('form');
  return PeerBindings.of(session).bind(bound, binding, site, unbindLonger(bound, site, session));
}

function translateMap(mode: MapMode, [left, right, domain]: Argument[], session: ImportSession): string[] {
  const bindings = PeerBindings.of(session);
  const [bound, site, oldKeys] = [readKeys(mode, textOf(left)), siteOf(domain), textOf(right)];
  if (mode === 'n' && /^:./.test(oldKeys)) {
    const [, path = '', rest = ''] = /^(\S+)\s*(.*)$/s.exec(oldKeys) ?? [];
    const binding = captureBinding(session, () => translateCall({ path, args: [rest] }, session));
    return bindings.bind(bound, binding, site);
  }
  const old = readKeys(mode, oldKeys);
  const copied = bindings.get(old, site);
  if (mode === 'n' && !copied && oldKeys === '<Esc>') {
    if (bound.keys.length > 1) refuseTranslation('noEffect');
    const command = `${site === EVERYWHERE ? '' : `site ${site} `}noremap -modes=n,v,i,c,h,g`;
    return [`${command} ${printKeys(bound.keys)} <Esc>`];
  }
  if (mode === 'n' && !copied && oldKeys === '<Alt-s>') {
    session.addNote('passesKeys');
    return bindings.bind(bound, { lines: ['passthrough'], notes: [], runsCode: false }, site);
  }
  if (uncertainKeys.get(session)?.has(oldKeys)) session.addNote('uncertainKey', { key: oldKeys });
  if (!copied) return refuseTranslation('nothingToCopy', { key: oldKeys });

  // Where the old keys have another meaning on a site, the new keys get that one there.
  const siteCopies = (site === EVERYWHERE ? bindings.sitesWithOwnBinding(old) : []).map((other) => ({
    other,
    binding: bindings.get(old, other),
  }));
  const lines = replaceBinding(bound, copied, site, session);
  for (const { other, binding } of copied.runsCode ? [] : siteCopies) {
    const isUsable = binding && !binding.refusal && !binding.runsCode;
    lines.push(...(isUsable ? bindings.bind(bound, binding, other) : bindings.unbind(bound, other)));
  }
  return lines;
}

function translateMapkey(mode: MapMode, [left, label, body, ...rest]: Argument[], session: ImportSession): string[] {
  const bound = readKeys(mode, textOf(left));
  // Old versions take the domain as an argument of its own.
  const options = rest.find((each) => each instanceof Map || each instanceof RegExp) ?? rest.find(Boolean);
  const site = siteOf(options instanceof Map ? options.get('domain') : options);
  const bindings = PeerBindings.of(session);
  const prefix = bindings.get(bound, site) ? undefined : bindings.findBoundPrefix(bound, site);
  if (prefix) refuseTranslation('prefixMapped', { key: printKeys(prefix.keys) });
  const binding = captureBinding(session, () => translateFunction(body, session));
  const description = typeof label === 'string' ? label.replace(/^#\d+/, '').replace(/\s+/g, ' ').trim() : '';
  return replaceBinding(bound, { ...binding, description }, site, session);
}

function translateUnmap(mode: MapMode, [left, domain]: Argument[], session: ImportSession): string[] {
  const [bound, site] = [readKeys(mode, textOf(left)), siteOf(domain)];
  if (bound.keys.length === 0) refuseTranslation('form');
  const bindings = PeerBindings.of(session);
  const lines = [...bindings.unbind(bound, site), ...unbindLonger(bound, site, session)];
  return lines.length > 0 ? lines : bindings.noteAlreadyFree(bound);
}

function translateUnmapAll([given, domain]: Argument[], session: ImportSession): string[] {
  const [list, site] = [given ?? [], siteOf(domain)];
  if (!Array.isArray(list)) return refuseTranslation('computed');
  const bindings = PeerBindings.of(session);
  // Escape always leaves a field.
  const names = [...list, '<Esc>'].map(textOf).filter((keys) => !hasMisspeltKey(keys));
  const kept = new Set(names.map((keys) => printKeys(readKeys('n', keys).keys)));
  const removed = (['n', 'i'] as const)
    .flatMap((mode) => bindings.startingWith({ mode, keys: [] }))
    .filter(({ keys }) => !kept.has(printKeys(keys)));
  const lines = bindings.unbindAll(removed, site);
  return lines.length > 0 ? lines : refuseTranslation('notMapped');
}

function toSearchTemplate(url: string): string {
  const placeholder = ['{0}', '%s'].find((each) => url.includes(each));
  const escape = (text: string): string => text.replace(/\$(?=\d)/g, '%24').replace(/%(?=s)/gi, '%25');
  return placeholder ? url.split(placeholder).map(escape).join('%s') : `${escape(url)}%s`;
}

/** The keys that come with a search alias: one opens the omnibar, and one searches for the selection. */
function searchKeys(alias: string, leader: Argument): { omnibar: BoundKeys; selection: BoundKeys[] } {
  const start = leader ? textOf(leader) : 's';
  const selection = (['n', 'v'] as const).map((mode) => readKeys(mode, start + alias));
  return { omnibar: readKeys('n', `o${alias}`), selection };
}

/** Translates `addSearchAlias`, with the keys that it maps. */
export function translateSearchAlias(args: Argument[], session: ImportSession, isDefault = false): string[] {
  const [alias, prompt, url] = [textOf(args[0]), args[1], textOf(args[2])];
  const description = typeof prompt === 'string' && prompt ? `-description ${quoteWord(prompt)} ` : '';
  const engine = `searchengine ${description}${quoteWord(alias)} ${quoteWord(toSearchTemplate(url))}`;
  session.validateCommand(engine);
  // In old versions, `addSearchAlias` mapped no keys, and its fourth argument was the address for suggestions.
  const isOldSignature = typeof args[3] === 'string' && args[3].includes('://');
  if (isOldSignature || args[4]) session.addNote('suggestions');
  const options = args[7];
  if (isOldSignature || (options instanceof Map && options.get('skipMaps'))) return [engine];

  const bindings = PeerBindings.of(session);
  const { omnibar, selection } = searchKeys(alias, args[3]);
  const search = ['useregister s', 'selection yank', `execute ${quoteString(`tabopen ${alias} `)} . @s`];
  const keyLines = [...selection, omnibar].flatMap((bound) => {
    if (bindings.findBoundPrefix(bound) ?? (isDefault && bindings.get(bound))) return [];
    const lines = bound === omnibar ? [`normal! :tabopen<Space>${printKeys([...alias])}<Space>`] : search;
    const binding = { lines, notes: [], runsCode: false };
    return isDefault ? bindings.bindDefault(bound, binding) : replaceBinding(bound, binding, EVERYWHERE, session);
  });
  session.addNote('selectionSearch');
  return [engine, ...keyLines];
}

function translateRemoveSearchAlias([given, leader]: Argument[], session: ImportSession): string[] {
  const alias = textOf(given);
  const bindings = PeerBindings.of(session);
  const { omnibar, selection } = searchKeys(alias, leader);
  const engine = session.config.get(searchEngines, alias);
  // The default search is a keyword, so an engine that the file adds under that keyword later becomes the default.
  const losesDefault =
    session.config.option(defsearch) === alias && !session.previousPassConfig.get(searchEngines, alias);
  const lines = [
    ...(engine ? [`delsearchengine ${quoteWord(alias)}`] : []),
    ...(engine && losesDefault ? ['set defsearch='] : []),
    ...[omnibar, ...selection].flatMap((bound) => [
      ...bindings.unbind(bound),
      ...unbindLonger(bound, EVERYWHERE, session),
    ]),
  ];
  return lines.length > 0 ? lines : refuseTranslation('noEffect');
}

/** Translates a call that the settings make when they are loaded. */
export function translateApiCall(call: ApiCall, session: ImportSession): string[] {
  const { path, args } = call;
  const [, letter, verb] = /^([vic]?)(map|mapkey|unmap)$/.exec(path) ?? [];
  const mode = (letter || 'n') as MapMode;
  if (verb === 'map') return translateMap(mode, args, session);
  if (verb === 'mapkey') return translateMapkey(mode, args, session);
  if (verb === 'unmap') return translateUnmap(mode, args, session);
  if (path === 'unmapAllExcept') return translateUnmapAll(args, session);
  if (/^addSearchAliasX?$/.test(path)) return translateSearchAlias(args, session);
  if (/^removeSearchAliasX?$/.test(path)) return translateRemoveSearchAlias(args, session);
  // Any other call would act on each page as it loads.
  const isSetting = /^(Hints\.(set|style)|Visual\.style|lmap|aceVimMap|addVimMapKey|Front\.register)/.test(path);
  return isSetting ? translateCall(call, session) : refuseTranslation('peerjs');
}
