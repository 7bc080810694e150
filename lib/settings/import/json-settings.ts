import { fail, messageOf } from '@/lib/core/i18n/errors';
import type { PeerStatement } from './peer';

export interface JsonSettings {
  settings: Record<string, unknown>;
  /** The line of a key at the top level, or of a key in its object. 0 if the file does not have the key. */
  lineOf: (key: string, innerKey?: string) => number;
  /** The lines before and after the JSON, such as a title, as comments. */
  otherLines: PeerStatement[];
}

const OBJECT_START = /^[ \t]*\{\s{0,200}(["}/']|$)/m;
const TOKEN = /("(?:[^"\\\n]|\\.)*"?)([ \t]*:)?|\/\/.*|[{}[\]\n]/g;
const STRING_OR_FINAL_COMMA = /"(?:[^"\\\n]|\\.)*"?|,(?=\s*[}\]])/g;
const CODE_FENCE = /^(```|~~~)/;
const MAX_TITLE_LINES = 5;
/** Much deeper values would overflow the stack when they are quoted. */
const MAX_DEPTH = 100;

/** Where the JSON object of a file starts, or -1. Comments, a code fence and a short title may come before it. */
export function findJsonStart(file: string): number {
  const start = file.search(OBJECT_START);
  const titleLines = file
    .slice(0, Math.max(0, start))
    .split('\n')
    .filter((line) => line.trim() && !/^\s*(\/\/|#|```|~~~)/.test(line));
  return titleLines.length > MAX_TITLE_LINES || titleLines.some((line) => /[=({[]\s*$/.test(line)) ? -1 : start;
}

/** Finds the end of the object at the start of `text`, and the line of each key in its first two levels. */
function scanObject(text: string, firstLine: number): { end: number; keyLines: Map<string, number> } {
  const keyLines = new Map<string, number>();
  let [line, depth, outerKey] = [firstLine, 0, ''];
  for (const { 0: token, 1: string = '', 2: colon, index } of text.matchAll(TOKEN)) {
    if (token === '\n') line++;
    else if (token === '{' || token === '[') depth++;
    else if (token === '}' || token === ']') depth--;
    else if (colon && depth === 1) outerKey = string;
    if (colon && depth <= 2) keyLines.set(depth === 1 ? string : outerKey + string, line);
    if (depth > MAX_DEPTH) fail('import.deepJson', { line });
    if (depth === 0) return { end: index + 1, keyLines };
  }
  return { end: text.length, keyLines };
}

/** Reads a file that holds one JSON object. People edit it by hand, so `//` comments and final commas are allowed. */
export function readJsonSettings(file: string): JsonSettings {
  const start = findJsonStart(file);
  if (start < 0) fail('import.notJson');
  const before = file.slice(0, start).split('\n');
  const { end, keyLines } = scanObject(file.slice(start), before.length);
  const after = file.slice(start + end);
  if (/^[ \t]*[{}[\],"]/m.test(after))
    fail('import.afterJson', { line: file.slice(0, start + end).split('\n').length });
  // The padding keeps the line numbers in the parser's message right.
  const json =
    '\n'.repeat(before.length - 1) +
    file
      .slice(start, start + end)
      .replace(TOKEN, (token) => (token.startsWith('//') ? '' : token))
      .replace(STRING_OR_FINAL_COMMA, (token) => (token === ',' ? '' : token));
  let settings: Record<string, unknown>;
  try {
    settings = JSON.parse(json) as Record<string, unknown>;
  } catch (error) {
    return fail('import.badJson', { cause: messageOf(error).replace(/\s+/g, ' ') });
  }
  if ('vimanaBackup' in settings) fail('import.ownBackup');
  return {
    settings,
    lineOf: (key, innerKey) =>
      keyLines.get(JSON.stringify(key) + (innerKey === undefined ? '' : JSON.stringify(innerKey))) ??
      keyLines.get(JSON.stringify(key)) ??
      0,
    otherLines: [...before, ...after.split('\n')]
      .map((text) => text.trim())
      .filter((text) => text && !CODE_FENCE.test(text))
      .map((text) => ({ line: 1, text: text.replace(/^(\/\/|#+)\s*/, '') })),
  };
}
