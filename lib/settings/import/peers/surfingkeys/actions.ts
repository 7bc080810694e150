import { quoteString, quoteWord } from '@/lib/core/ex/reader';
import { PeerBindings } from '../../bindings';
import type { PeerCommandHandler } from '../../peer';
import { applyRules, findPeerRules } from '../../rules';
import { type ImportSession, refuseTranslation } from '../../session';
import { reasonOf } from '../../table';
import { type ApiCall, FunctionBody, PARAMETER } from './function-body';
import { readKeys } from './keys';
import { Reference, Template } from './values';

const MAX_ARGUMENTS_LENGTH = 10_000;
const OPENS_ADDRESS = /^(tabOpenLink|open|location\.assign)$/;

/** Writes an argument as the table's rules have it. */
function describeArgument(value: ApiCall['args'][number], allowsReferences: boolean): string {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (allowsReferences && value instanceof Reference) return value.path;
  if (allowsReferences && value instanceof Template) return value.text;
  if (!(value instanceof Map)) return refuseTranslation('computed');
  // The omnibar opens a new tab unless it is told otherwise. Old versions name the source of the list of addresses.
  const isImplied = (key: string): boolean =>
    (key === 'tabbed' && value.has('type') && value.get(key) === true) || value.get(key) === 'getAllSites';
  return [...value.keys()]
    .filter((key) => !isImplied(key))
    .sort()
    .map((key) => `${key}=${describeArgument(value.get(key), false)}`)
    .join(' ');
}

/** Returns our hint action for the function that `Hints.create` calls with the chosen element. */
function findHintAction(onChosen: ApiCall['args'][number], options: Map<string, unknown>): string {
  if (onChosen instanceof Reference && onChosen.path === 'Hints.dispatchMouseClick') {
    if (options.get('multipleHits')) return 'background';
    if (!options.get('tabbed')) return '';
    return options.get('active') === false ? 'background' : 'tab';
  }
  const [call, ...others] = (onChosen instanceof FunctionBody && onChosen.calls) || [];
  if (!call || others.length > 0) refuseTranslation('peerjs');
  const actions: Record<string, string> = {
    'Clipboard.write href': 'yank',
    'Clipboard.write innerText': 'yanktext',
    'Clipboard.write textContent': 'yanktext',
    'Clipboard.write [innerText](href)': 'yankmarkdown',
    'tabOpenLink href': 'tab',
    'tabOpenLink src': 'tabimage',
    'location.assign href': 'open',
    'click ': '',
    'focus ': 'focus',
  };
  const written = `${call.path} ${call.args.map((each) => describeArgument(each, true)).join(' ')}`;
  return actions[written.replaceAll(`${PARAMETER}.`, '')] ?? refuseTranslation('peerjs');
}

function translateHints([selector, onChosen, given]: ApiCall['args']): string[] {
  const options = given ?? new Map<string, unknown>();
  const css = selector instanceof Reference && selector.path === 'Hints.pointers' ? '' : selector;
  if (typeof css !== 'string' || !(options instanceof Map)) refuseTranslation('computed');
  if ([...options].some(([key, value]) => !/^(tabbed|active|multipleHits)$/.test(key) || typeof value !== 'boolean'))
    refuseTranslation('form');
  const words = [options.get('multipleHits') ? 'hint!' : 'hint', css && `-selector=${quoteWord(css)}`];
  return [[...words, findHintAction(onChosen, options)].filter(Boolean).join(' ')];
}

/** Translates `Clipboard.read` with a function that opens the text. */
function translateClipboardRead([onRead]: ApiCall['args']): string[] {
  const [call, ...others] = (onRead instanceof FunctionBody && onRead.calls) || [];
  const [text, ...more] = call?.args ?? [];
  const opensText = OPENS_ADDRESS.test(call?.path ?? '') && text instanceof Reference;
  if (!opensText || text.path !== `${PARAMETER}.data` || others.length + more.length > 0) refuseTranslation('peerjs');
  return [call?.path === 'location.assign' ? 'put' : 'tab put'];
}

/** Translates a call by the table's rules. */
export function translateCall({ path, args }: ApiCall, session: ImportSession): string[] {
  if (path === 'RUNTIME.repeats' && args[0] === 1) {
    session.addNote('takesCount');
    return [];
  }
  if (path === 'Hints.create') return translateHints(args);
  if (path === 'Clipboard.read' || path === 'Front.getContentFromClipboard') return translateClipboardRead(args);
  const rules = findPeerRules(session.peer, 'commands', path);
  if (rules.length === 0 || rules[0]?.target.startsWith('@api')) refuseTranslation('peerjs');
  if (rules.every(reasonOf)) return applyRules(rules, '', session);
  const [first] = args;
  if (OPENS_ADDRESS.test(path)) {
    const [, start] = (first instanceof Template && /^(https?:\S+?)location\.href$/.exec(first.text)) || [];
    if (start && args.length === 1 && first instanceof Template && first.references === 1)
      return [`execute ${quoteString(`${path === 'location.assign' ? 'open' : 'tabopen'} ${start}`)} . @%`];
    // The browser would resolve any other text against the page's address.
    const isKnownTarget = args[1] === undefined || args[1] === '_self' || args[1] === '_blank';
    const isAddress = typeof first === 'string' && (path === 'tabOpenLink' || /^[a-z-]+:/.test(first));
    if (!isAddress || /\s/.test(first) || !isKnownTarget) refuseTranslation('peerjs');
  }
  const rest = args.map((each) => ` ${describeArgument(each, path === 'Clipboard.write')}`).join('');
  if (rest.length > MAX_ARGUMENTS_LENGTH) refuseTranslation('form');
  return applyRules(rules, rest.trimEnd(), session);
}

/** Translates the function of a `mapkey`. One that only uses the page becomes `:javascript`, which is switched off. */
export function translateFunction(body: unknown, session: ImportSession): string[] {
  if (!(body instanceof FunctionBody)) return refuseTranslation('form');
  const { calls, pageCode } = body;
  if (calls?.length === 0) return ['normal! <Nop>'];
  const isKnown = ({ path, args }: ApiCall): boolean =>
    findPeerRules(session.peer, 'commands', path).length > 0 &&
    args.every((each) => typeof each === 'number' || (typeof each === 'string' && /^([a-z-]+:|_)/.test(each)));
  if (pageCode === undefined || calls?.every(isKnown))
    return (calls ?? refuseTranslation('peerjs')).flatMap((call) => translateCall(call, session));
  session.runsCode = true;
  return [`javascript -function ${pageCode}`];
}

/** Translates the keys that `feedkeys` types into the commands that they have at this line. */
const translateFeedkeys: PeerCommandHandler = (rest, session) => {
  const bindings = PeerBindings.of(session);
  const lines: string[] = [];
  let [count, typed] = ['', readKeys('n', '')];
  for (const key of readKeys('n', rest.slice(1)).keys) {
    if (typed.keys.length === 0 && (count ? /^\d$/ : /^[1-9]$/).test(key)) count += key;
    else typed.keys.push(key);
    const binding = bindings.get(typed);
    if (!binding) continue;
    const [line = '', ...others] = binding.lines;
    const isPlain = line && !/^normal!|<Any>/.test(line) && !(count && (others.length > 0 || /^\W|^\d/.test(line)));
    if (!isPlain) refuseTranslation('form');
    session.runsCode ||= binding.runsCode;
    for (const note of binding.notes) session.notes.add(note);
    // Surfingkeys stops at the last tab when it has a count. Here a count is the number of the tab to go to.
    const tabLine = { '99tabprevious': 'tabfirst', '99tabnext': 'tablast' }[count + line];
    if (count && !tabLine && !/^scroll (up|down|left|right|half|page)|^(back|forward)$/.test(line))
      refuseTranslation('form');
    lines.push(tabLine ?? count + line, ...others);
    [count, typed] = ['', readKeys('n', '')];
  }
  session.addNote('keysAtThisLine');
  return typed.keys.length > 0 || count ? refuseTranslation('form') : lines;
};

export const actionHandlers: Record<string, PeerCommandHandler> = {
  feedkeys: translateFeedkeys,
  echo: (rest) => [`echo ${quoteString(rest.slice(1))}`],
};
