import { traceMatch } from './regex-steps.js';

/*
 * Counts the work that code does, in steps that do not depend on the machine. A step is a turn of a loop (see
 * count-loops.js), an item that a built-in function visits, or a step of a regular expression.
 */

const lengthOfThis = (self) => self.length;
const lengthOfResult = (_, result) => result?.length ?? 1;
const searched = (self, index, [, from = 0]) => (index < 0 ? self.length : index) - from + 1;
const searchedBack = (self, index, [, from = self.length]) => Math.min(from, self.length) - index;
const searchedBy = (indexOf) => (self, _, args) => searched(self, indexOf.apply(self, args), args);
const prototypeOfIterator = (iterable) => Object.getPrototypeOf(iterable[Symbol.iterator]());

/** Built-in functions, and the cost of a call. A string's `slice` shares the text, so it costs nothing. */
const COSTS = [
  [String.prototype, 'split replace replaceAll toLowerCase toUpperCase normalize', lengthOfThis],
  [String.prototype, 'indexOf', searched],
  [String.prototype, 'lastIndexOf', searchedBack],
  [String.prototype, 'includes', searchedBy(String.prototype.indexOf)],
  [Array.prototype, 'slice concat flat join with toReversed toSorted toSpliced', lengthOfResult],
  [Array.prototype, 'unshift splice reverse sort', lengthOfThis],
  [Array.prototype, 'indexOf', searched],
  [Array.prototype, 'lastIndexOf', searchedBack],
  [Array.prototype, 'includes', searchedBy(Array.prototype.indexOf)],
  [Object, 'keys values entries', lengthOfResult],
  [JSON, 'stringify', lengthOfResult],
  ...[[], '', new Map(), new Set()].map((iterable) => [prototypeOfIterator(iterable), 'next', () => 1]),
];
const WITH_CALLBACK = 'map flatMap filter forEach some every find findIndex findLast findLastIndex reduce reduceRight';

/** Replaces built-in functions by ones that count, and gives a function that puts the originals back. */
function countBuiltIns(add) {
  const originals = [];
  function wrap(owner, names, makeWrapper) {
    for (const name of names.split(' ')) originals.push({ owner, name, original: owner[name], makeWrapper });
  }
  for (const [owner, names, cost] of COSTS) {
    wrap(
      owner,
      names,
      (original) =>
        function (...args) {
          const result = original.apply(this, args);
          add(() => cost(this, result, args));
          return result;
        },
    );
  }
  wrap(
    Array.prototype,
    WITH_CALLBACK,
    (original) =>
      function (...args) {
        const callback = args[0];
        args[0] = (...given) => {
          add(() => 1);
          return callback.apply(undefined, given);
        };
        return original.apply(this, args);
      },
  );
  // `test`, `match`, `replace` and the like all call `exec`.
  wrap(
    RegExp.prototype,
    'exec',
    (original) =>
      function (text) {
        add((step) => {
          traceMatch(this, String(text), step);
          return 1;
        });
        return original.call(this, text);
      },
  );
  for (const { owner, name, original, makeWrapper } of originals) owner[name] = makeWrapper(original);
  return () => {
    for (const { owner, name, original } of originals) owner[name] = original;
  };
}

/** The number of steps that `work` takes. Beyond `limit` it is stopped, and the answer is Infinity. */
export async function stepsOf(work, limit) {
  let steps = 0;
  let paused = true;
  function step() {
    if (++steps > limit) throw new RangeError(`More than ${limit} steps`);
  }
  /** The work of finding a cost is not counted. */
  function add(cost) {
    if (paused) return;
    paused = true;
    const added = cost(step);
    steps += added - 1;
    step();
    paused = false;
  }
  const restore = countBuiltIns(add);
  globalThis.countSteps = (count) => add(() => count);
  try {
    paused = false;
    await work();
  } catch (error) {
    if (steps <= limit) throw error;
  } finally {
    paused = true;
    restore();
    delete globalThis.countSteps;
  }
  return steps > limit ? Infinity : steps;
}
