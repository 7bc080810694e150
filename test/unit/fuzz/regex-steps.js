import { parseRegExpLiteral } from '@eslint-community/regexpp';

/*
 * An engine's own steps cannot be seen from JavaScript, so this matches a regular expression once more, by the same
 * backtracking, and counts. What is left to match is a linked list of `{ node, rest }`.
 */

const { exec } = RegExp.prototype;
const parsed = new Map();

function parse({ source, flags }) {
  const literal = `/${source}/${flags}`;
  if (!parsed.has(literal)) parsed.set(literal, parseRegExpLiteral(literal).pattern);
  return parsed.get(literal);
}

/** Where a node that cannot backtrack, such as a character class or `\b`, ends if it matches at `at`. Otherwise -1. */
function endOfSimple(node, flags, text, at) {
  node.sticky ??= new RegExp(
    node.type === 'Character' ? `(?:${node.raw})` : node.raw,
    `${flags.replace(/[gyd]/g, '')}y`,
  );
  node.sticky.lastIndex = at;
  return exec.call(node.sticky, text) ? node.sticky.lastIndex : -1;
}

const prepend = (elements, rest) => elements.reduceRight((list, node) => ({ node, rest: list }), rest);

/** The states that can follow one, the preferred first. */
function successors({ todo: { node, rest, turns = 0, start }, at, groups }, search) {
  const { text, flags } = search;
  const next = (todo, to = at) => ({ todo, at: to, groups });
  const branches = (after) => node.alternatives.map(({ elements }) => next(prepend(elements, after)));
  switch (node.alternatives && start !== undefined ? 'GroupEnd' : (node.kind ?? node.type)) {
    case 'Pattern':
    case 'Group':
      return branches(rest);
    case 'CapturingGroup':
      return branches({ node, rest, start: at });
    case 'GroupEnd':
      return [{ todo: rest, at, groups: new Map(groups).set(node, text.slice(start, at)) }];
    case 'Backreference': {
      const captured = groups.get(node.resolved) ?? '';
      return text.startsWith(captured, at) ? [next(rest, at + captured.length)] : [];
    }
    case 'lookahead':
      return endOfMatch(branches(), search) >= 0 === node.negate ? [] : [next(rest)];
    case 'Quantifier': {
      if (turns > node.min && start === at) return [];
      const again = next({ node: node.element, rest: { node, rest, turns: turns + 1, start: at } });
      if (turns < node.min) return [again];
      if (turns === node.max) return [next(rest)];
      return node.greedy ? [again, next(rest)] : [next(rest), again];
    }
    default: {
      // A lookbehind is among these, so it counts as one step however far back it looks.
      const end = endOfSimple(node, flags, text, at);
      return end < 0 ? [] : [next(rest, end)];
    }
  }
}

function endOfMatch(first, search) {
  for (const stack = first.reverse(); stack.length > 0;) {
    const state = stack.pop();
    if (!state.todo) return state.at;
    search.step();
    stack.push(...successors(state, search).reverse());
  }
  return -1;
}

/** Does the work of `regex.exec(text)`, and calls `step` for each part of it. Gives the match's `[start, end]`, or null. */
export function traceMatch(regex, text, step) {
  const todo = { node: parse(regex) };
  const search = { text, flags: regex.flags, step };
  const anchored = !regex.multiline && todo.node.alternatives.every(({ elements }) => elements[0]?.kind === 'start');
  const first = regex.global || regex.sticky ? regex.lastIndex : 0;
  const last = regex.sticky || anchored ? Math.min(first, text.length) : text.length;
  for (let start = first; start <= last; start++) {
    const end = endOfMatch([{ todo, at: start, groups: new Map() }], search);
    if (end >= 0) return [start, end];
  }
  return null;
}
