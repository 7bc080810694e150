import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PEERS, translatePeerConfig } from '@/lib/catalog/importer';
import { siteMatches } from '@/lib/core/config/site-pattern';
import { readRange } from '@/lib/core/ex/range';
import { ExReader, quoteWord } from '@/lib/core/ex/reader';
import { allOptions } from '@/lib/core/ex/registry';
import { parseKeys, printKeys } from '@/lib/core/keys/notation';
import { traceMatch } from './regex-steps.js';
import { stepsOf } from './steps.js';
import {
  commands,
  EX,
  fuzz,
  isLongRun,
  KEYS,
  line,
  PEER_PIECES,
  RANGES,
  SITES,
  textOf,
  typing,
  unlessRefused,
  VALUES,
} from './support.js';

/** More than any limit on a length, such as a mapping's 200 keys. The cost of a text jumps where it is first refused. */
const REPEATS = 300;
/** Stops exponential work. The importer, the costliest reader, takes about 4,000 steps for a word. */
const MAX_STEPS_PER_REPEAT = 12_000;
const LONG_TEXT = isLongRun ? 300_000 : 10_000;

/** The parts of a text that repeats a few pieces, which is what makes a parser backtrack. */
const repetitive = (pieces) =>
  fc.record({ start: textOf(pieces, 3), unit: textOf(pieces, 2).filter(Boolean), end: textOf(pieces, 2) });

/**
 * Whether the work of `read` grows faster than its text. Each further run of repeats must cost what the one before did.
 * Work of c·n² steps costs 2c·REPEATS² more each time, so this notices any c above 1/8.
 */
async function isQuadratic(read, { start = '', unit, end = '' }) {
  const readRepeats = (repeats) => unlessRefused(() => read(start + unit.repeat(repeats) + end));
  // The first call fills caches.
  if ((await stepsOf(() => readRepeats(REPEATS), REPEATS * MAX_STEPS_PER_REPEAT)) === Infinity) return true;
  const steps = [];
  for (const repeats of [REPEATS, 2 * REPEATS, 3 * REPEATS]) {
    steps.push(await stepsOf(() => readRepeats(repeats), repeats * MAX_STEPS_PER_REPEAT));
    if (steps.includes(Infinity)) return true;
  }
  const [few, more, most] = steps;
  return most - more - Math.max(more - few, 0) > REPEATS ** 2 / 4;
}

async function expectLinear(read, parts) {
  expect(await isQuadratic(read, parts), 'the work is quadratic').toBe(false);
  // A far longer text shows a stack that overflows.
  const { start, unit, end } = parts;
  await unlessRefused(() => read(start + unit.repeat(LONG_TEXT / unit.length) + end));
}

describe('a long text is read in steps that grow only as it does', () => {
  test('keys', () => fuzz(repetitive(KEYS), (parts) => expectLinear((text) => printKeys(parseKeys(text)), parts), 40));

  test('Ex', () => {
    const check = ([name, parts]) => expectLinear((text) => typing().run(name + text), parts);
    return fuzz(fc.tuple(line(commands, fc.constant('')), repetitive(EX)), check, 40);
  });

  test('ranges', () =>
    fuzz(repetitive(RANGES), (parts) => expectLinear((text) => readRange(new ExReader(text)), parts), 40));

  test(':set', () => {
    const check = ([{ name }, parts]) => expectLinear((text) => typing().run(`set ${name}=${quoteWord(text)}`), parts);
    return fuzz(fc.tuple(fc.constantFrom(...allOptions()), repetitive(VALUES)), check, 30);
  });

  test('site patterns', () =>
    fuzz(repetitive(SITES), (parts) => expectLinear((text) => siteMatches(`a${text}`, 'https://a.test/'), parts), 40));

  test('addresses that a site pattern is tried on', () => {
    // A regular expression between slashes is the user's own program, and may take as long as it likes.
    const glob = textOf(SITES, 8).filter((pattern) => !pattern.startsWith('/'));
    const check = ([pattern, parts]) => expectLinear((text) => siteMatches(pattern, `https://a.test/${text}`), parts);
    return fuzz(fc.tuple(glob, repetitive(SITES)), check, 40);
  });

  test("a line of a peer's configuration", () => {
    const format = fc.constantFrom(undefined, ...PEERS.map(({ id }) => id));
    const oneLine = repetitive(PEER_PIECES).filter(({ unit }) => !/[\r\n|]/.test(unit));
    const check = ([chosen, parts]) => expectLinear((text) => translatePeerConfig(text, '', { format: chosen }), parts);
    return fuzz(fc.tuple(format, oneLine), check, 10);
  });

  test.each([
    ['tridactyl', (name) => `bind ,${name} tabnext`],
    ['tridactyl', (name) => `alias x${name} zoom`],
    ['tridactyl', (name) => `seturl ${name}.test smoothscroll true`],
    ['vimperator', (name) => `map ,${name} :tabn<CR>gt`],
    ['vimium', (name) => `map ,${name} nextTab`],
    ['vimb', (name) => `shortcut-add a${name}=https://a.test/$0`],
  ])('many lines of a configuration of %s: %s', async (format, lineFor) => {
    const steps = [];
    for (const length of [1, REPEATS, 2 * REPEATS, 3 * REPEATS]) {
      const text = Array.from({ length }, (_, index) => lineFor(1000 + index)).join('\n');
      steps.push(await stepsOf(() => translatePeerConfig(text, '', { format }), Infinity));
    }
    const [, few, more, most] = steps;
    expect(most - more - (more - few)).toBeLessThan(REPEATS ** 2 / 4);
  });
});

describe('the count of steps', () => {
  const dropFirst = (list) => (list.length > 0 ? dropFirst(list.slice(1)) : list);

  test.each([
    ['a search from each position', true, (text) => /a+$/.test(text)],
    ['a search that backtracks exponentially', true, (text) => text.length > 5 && /^(a+)+$/.test(text)],
    ['a list that is copied for each item', true, (text) => [...text].reduce((list, item) => [...list, item], [])],
    ['a list that is sliced for each item', true, (text) => dropFirst([...text])],
    ['a text that is searched for each character', true, (text) => [...text].map(() => text.includes('c'))],
    ['an anchored search', false, (text) => /^a+$/.test(text)],
    ['a replacement', false, (text) => text.replace(/a/g, 'b')],
    ['a sort', false, (text) => [...text].sort()],
  ])('%s is quadratic: %s', async (_, quadratic, read) => {
    expect(await isQuadratic(read, { unit: 'a', end: 'b' })).toBe(quadratic);
  });

  test("includes the product's loops", async () => {
    const reader = new ExReader('a'.repeat(100));
    let turns = 0;
    globalThis.countSteps = () => turns++;
    reader.word();
    delete globalThis.countSteps;
    expect(turns).toBeGreaterThan(0);
  });

  test('follows a regular expression to the match that the engine finds', () => {
    const regexes = [/(a|ab)(c|bcd)*?d/, /^\s*(["'])(?:\\.|(?!\1).)*\1/s, /(?<!a)b{2,3}(?=c)/i, /(a*)*\b[^a]|$/u];
    const check = ([regex, text]) => {
      const match = regex.exec(text);
      expect(traceMatch(regex, text, () => {})).toEqual(match && [match.index, match.index + match[0].length]);
    };
    return fuzz(
      fc.tuple(fc.constantFrom(...regexes), fc.string({ unit: fc.constantFrom(...'abBcd "\\') })),
      check,
      300,
    );
  });
});
