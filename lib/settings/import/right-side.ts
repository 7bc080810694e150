import { matchMappings } from '@/lib/core/keys/match';
import { parseKeys, printKeys } from '@/lib/core/keys/notation';
import type { TrieCursor } from '@/lib/core/keys/trie';
import { ANY, COUNT, ENTER, isCharacter, type Key, type MappingStep, toStrokes } from '@/lib/core/keys/types';
import { UserError } from '@/lib/core/i18n/errors';
import { keysIn } from '@/lib/language/commands/key-args';
import { keysForLines, keysForText, splitKeyTokens, translateKey } from './keys';
import { presetMappings } from './mapping-index';
import { standInFor } from './reserved';
import {
  applyRules,
  findPeerRules,
  joinCommands,
  noteBrowserKeyword,
  translateNestedLine,
  translatePartialCommand,
} from './rules';
import type { ImportSession } from './session';
import type { TranslationRule } from './table';

const ENTER_KEY = /^<(cr|return|enter|kenter|nl|useEnteredData|C-m|C-j)>$/i;
const ESCAPE_KEY = /^<(Esc|C-\[)>$/;
/** The keys that a text field or the command line acts on although no mapping has them. */
const EDITING_KEY = /^<(([CAMS]-)*(Left|Right|Up|Down|Home|End|BS|Del|Insert|Tab|CR|Space)|[CM]-[acvxyz]|count)>$/;
const LISTING = /^(bmarks|buffers|downloads|history|jumps|marks|qmarks|undolist)\b(?!!)/;
/** The longest sequence that is looked up. */
const MAX_SEQUENCE_KEYS = 8;
const MAX_KEYWORD_LENGTH = 30;

/** The mode that each command leaves the user in, if it changes the mode. */
const MODES_AFTER: [RegExp, string][] = [
  [/^(tab )?(cmdline|editurl|find!?$)/, 'c'],
  [/^hint\b/, 'h'],
  [/^(focusinput|startinsert)/, 'i'],
  [/^(caret|visual|visualline)\b/, 'v'],
  [/^pointer$/, 'p'],
  [/^passthrough/, 'g'],
  [/^(stopinsert|pointerstop|selection (?!swap))/, 'n'],
];

const typesText = (mode: string): boolean => /[ichg]/.test(mode);

function modeAfter(steps: MappingStep[], before: string): string {
  let mode = before;
  for (const step of steps) {
    if (typeof step !== 'string') mode = MODES_AFTER.find(([pattern]) => pattern.test(step.ex))?.[1] ?? mode;
    else if (ESCAPE_KEY.test(step) || (step === ENTER && /[ch]/.test(mode))) mode = 'n';
    else if (step === ':' && !typesText(mode)) mode = 'c';
  }
  return mode;
}

interface RightSideOptions {
  /** The letter of the mode in which the keys start. */
  mode?: string;
  /** Whether the user's own mappings apply to the keys. */
  remap?: boolean;
  /** The site pattern of the mapping. */
  site?: string;
}

export interface RightSide {
  keys: string;
  /** Whether the right side has no key that the user could have remapped. */
  builtin: boolean;
  /** Whether the last command waits for one more key, as `m` does. `keys` has `<Any>` for that key. */
  wantsKey: boolean;
}

/** One reading of the next keys: as a mapping of the user's or of the preset, or as one of the peer's own keys. */
interface Reading {
  length: number;
  keys?: Key[];
  steps?: MappingStep[];
  nowait?: boolean;
  rules?: TranslationRule[];
}

/** Follows the keys of a right side through the modes, as the peer would run them, and writes ours. */
class RightSideReader {
  readonly result: RightSide = { keys: '', builtin: true, wantsKey: false };
  private index = 0;
  private mode: string;

  constructor(
    private readonly tokens: string[],
    private readonly session: ImportSession,
    private readonly options: RightSideOptions,
  ) {
    this.mode = options.mode ?? 'n';
  }

  readAll(): RightSide {
    for (let token; (token = this.tokens[this.index]) !== undefined;) {
      if (token === '<toCommandMode>' || (token === ':' && !typesText(this.mode))) {
        this.index++;
        this.result.keys += typesText(this.mode) ? '<Esc>:' : ':';
        this.result.builtin &&= token !== ':';
        this.readTypedCommand();
      } else if (!this.readAction(token) && !this.readText(token)) {
        this.readCommand();
      }
    }
    return this.result;
  }

  /** Our keys for a token, or undefined if the token is no key. */
  private keysOf(token = ''): Key[] | undefined {
    const { session } = this;
    const notation = token && session.attempt(() => translateKey(token, session));
    return !notation || notation instanceof UserError ? undefined : (keysIn(session.config, notation) as Key[]);
  }

  private writeLines(lines: string[], any = ANY): void {
    const keys = keysForLines(lines).replaceAll(ANY, any);
    if (this.mode === 'c' && lines.includes('editor')) this.session.addNote('fieldsOnly');
    this.result.keys += keys;
    this.mode = modeAfter(parseKeys(keys), this.mode);
  }

  private actionRules(token: string): TranslationRule[] {
    const name = token
      .slice(1, -1)
      .replace(/^(action|a)\./, '')
      .replace(/^pointer\./, 'p.');
    return token.length > 3 ? findPeerRules(this.session.peer, 'actions', name) : [];
  }

  private readAction(token: string): boolean {
    const { session } = this;
    const rules = this.actionRules(token);
    const isCommand = token.startsWith('<:') && session.peer.table.actions.length > 0;
    if (!isCommand && rules.length === 0) return false;
    this.index++;
    this.writeLines(isCommand ? translateNestedLine(token.slice(2, -1), session) : applyRules(rules, '', session));
    return true;
  }

  private readText(token: string): boolean {
    const isLast = this.index === this.tokens.length - 1;
    if (token === ' ' && isLast && !typesText(this.mode)) {
      this.session.addNote('finalSpace');
    } else {
      if (!typesText(this.mode) || !this.keysOf(token)?.every(isCharacter)) return false;
      const key = translateKey(token, this.session);
      if (this.mode === 'h' && this.options.mode !== 'h') this.session.addNote('hintLabels');
      this.result.keys += key === '<Space>' && this.index > 0 && !isLast ? ' ' : key;
      this.result.builtin &&= this.mode !== this.options.mode;
    }
    this.index++;
    return true;
  }

  /** Reads what follows `:`, up to Enter or to the first key that edits the line. */
  private readTypedCommand(): void {
    const { session, tokens } = this;
    // A leading `<C-u>` is dropped. It is a habit from Vim, where it deletes the range that `:` puts on the line.
    if (/^<C-u>$/i.test(tokens[this.index] ?? '')) this.index++;
    let text = '';
    for (let token; (token = tokens[this.index]) !== undefined; this.index++) {
      const keys = /^<(count|leader)>$/i.test(token) ? undefined : this.keysOf(token);
      if (keys ? !keys.every(isCharacter) : this.actionRules(token).length > 0) break;
      text += keys?.join('') ?? token;
    }
    const isSubmitted = ENTER_KEY.test(tokens[this.index] ?? '');
    const line = isSubmitted
      ? joinCommands(translateNestedLine(text, session), session)
      : translatePartialCommand(text, session);
    this.result.keys += keysForText(line) + (isSubmitted ? ENTER : '');
    if (isSubmitted) this.index++;
    if (isSubmitted && LISTING.test(line) && this.index < tokens.length) session.addNote('afterList');
    this.mode = isSubmitted ? modeAfter([{ ex: line }], 'n') : 'c';
  }

  private readCount(): string {
    let count = '';
    if (typesText(this.mode)) return count;
    for (let token; /^(<count>|\d)$/i.test((token = this.tokens[this.index] ?? '')); this.index++) {
      if (token === '0' && !count) break;
      count += token.toLowerCase();
    }
    return count;
  }

  private upcomingKeys(): Key[] {
    const keys: Key[] = [];
    for (const token of this.tokens.slice(this.index, this.index + MAX_SEQUENCE_KEYS)) {
      const [key, more] = this.keysOf(token) ?? [];
      if (key === undefined || more) break;
      keys.push(key);
    }
    return keys;
  }

  private upcomingText(): string {
    const tokens = this.tokens.slice(this.index, this.index + MAX_KEYWORD_LENGTH);
    return tokens.join('').replace(/<(space|cr|return)>/gi, ' ');
  }

  private readMapping(root: TrieCursor, upcoming: Key[]): Reading {
    const keys = this.session.peer.getsReservedKeys ? upcoming.map(standInFor) : upcoming;
    const match = (sequence: Key[]): Reading => {
      const strokes = toStrokes(sequence, { from: 'mapping' });
      const { binding, keys: matched, incomplete } = matchMappings(strokes, { name: this.mode }, root, {});
      // The user finishes a sequence that the right side leaves open.
      const found = binding ? matched : (incomplete?.keys ?? []);
      return { length: found.length, keys: found, steps: binding?.steps, nowait: binding?.nowait };
    };
    const reading = match(upcoming);
    return reading.length > 0 ? reading : match(keys);
  }

  private readPeerKey(prefix: string, upcoming: Key[], count: string): Reading {
    const rulesFor = (keys: Key[]): TranslationRule[] =>
      findPeerRules(this.session.peer, 'keys', prefix + printKeys(keys)).filter(
        ({ pattern }) => !pattern || /^\d+$/.test(count),
      );
    const open = [...upcoming, ANY];
    for (let length = open.length; length > 0; length--) {
      const start = open.slice(0, length - 1);
      const rules = [open[length - 1] ?? ANY, ANY]
        .map((last) => rulesFor([...start, last]))
        .find(({ length }) => length);
      if (rules) return { length, rules };
    }
    return { length: 0 };
  }

  /** The longest reading. Among equals, the user's mapping comes first, and a key of the peer's before the preset's. */
  private chooseReading(upcoming: Key[], count: string): Reading | undefined {
    const { mode, session, options } = this;
    const readingsIn = (letter: string): Reading[] => [
      this.readPeerKey(letter === 'n' ? '' : `${letter}_`, upcoming, count),
      this.readMapping(presetMappings(session.config).root(letter), upcoming),
    ];
    const ownModes = options.remap ? [mode, ...(mode === 'v' ? ['n'] : [])] : [];
    const own = this.readMapping(
      ownModes.flatMap((letter) => session.fileMappings.root(letter, options.site)),
      upcoming,
    );
    if (own.nowait) return own;
    const others = [...readingsIn(mode), ...(mode === 'v' ? readingsIn('n') : [])];
    const readings = own.steps ? [own, ...others] : [...others, own];
    return readings.filter(({ length }) => length > 0).sort((a, b) => b.length - a.length)[0];
  }

  private readCommand(): void {
    const { session, result } = this;
    const count = this.readCount();
    const upcoming = this.upcomingKeys();
    const reading = upcoming.length > 0 ? this.chooseReading(upcoming, count) : undefined;
    if (reading?.rules) return this.writePeerKey(reading.rules, upcoming, reading.length, count);
    result.keys += count;
    if (count && !reading) return;
    result.builtin = false;
    if (!reading) return this.writeUnmappedKeys(upcoming);

    const { keys = [], steps = [] } = reading;
    for (const key of keys) {
      const token = this.tokens[this.index++] ?? '';
      result.keys += /^<leader>$/i.test(token) ? token : printKeys([key]);
    }
    if (this.mode === 'c' && /^<(S-)?Tab>$/.test(keys[0] ?? '') && this.options.mode !== 'c') session.addNote('tabKey');
    const meaning = printKeys(steps);
    // Many users swap `;` and `:`, and then start the commands in their mappings with `;`.
    if (!typesText(this.mode) && /^(:|<Cmd>cmdline<CR>)$/.test(meaning)) return this.readTypedCommand();
    if (steps[0] === ':')
      noteBrowserKeyword(printKeys(steps.slice(1)).replace('<Space>', ' ') + this.upcomingText(), session);
    this.mode = modeAfter(steps, this.mode);
    if (meaning === '<Cmd>passnext<CR>') this.writePassedKey();
  }

  private writePeerKey(rules: TranslationRule[], upcoming: Key[], length: number, count: string): void {
    const rule = rules.find(({ pattern }) => pattern) ?? rules[0]!;
    const lines = applyRules([rule], rule.pattern && ` ${count}`, this.session);
    const takesCount = lines.some((line) => line.includes(COUNT));
    this.index += Math.min(length, upcoming.length);
    this.result.wantsKey = length > upcoming.length;
    if (!rule.pattern && !takesCount) this.result.keys += count;
    this.writeLines(
      lines.map((line) => line.replace(COUNT, count || COUNT)),
      upcoming[length - 1],
    );
    if (lines.at(-1) === 'passnext') this.writePassedKey();
  }

  private writePassedKey(): void {
    const token = this.tokens[this.index++];
    if (token !== undefined) this.result.keys += translateKey(token, this.session);
  }

  /** Writes keys that run nothing here. They reach the page as simulated events, which the browser does not act on. */
  private writeUnmappedKeys(upcoming: Key[]): void {
    const { session, mode } = this;
    const [first = ''] = upcoming;
    const isPrefix = !typesText(mode) && upcoming.length > 1 && presetMappings(session.config).after(mode, [first]);
    const tokens = this.tokens.slice(this.index, this.index + (isPrefix ? 2 : 1));
    const keys = tokens.map((token) => translateKey(token, session)).join('');
    this.index += tokens.length;
    this.result.keys += keys;
    const isEditing = typesText(mode) && (EDITING_KEY.test(first) || /[hg]/.test(mode));
    if (first && !ESCAPE_KEY.test(first) && !isEditing) session.addNote('idleKey', { key: keys });
    this.mode = modeAfter([first], mode);
  }
}

/**
 * Translates the right side of a mapping: the commands that it types, the actions that it names, and the peer's own
 * keys where our preset lacks them or means something else by them.
 */
export function translateKeys(text: string, session: ImportSession, options: RightSideOptions = {}): RightSide {
  return new RightSideReader(splitKeyTokens(text), session, options).readAll();
}
