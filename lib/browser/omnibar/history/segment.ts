import { fold } from '@/lib/core/text/fold';
import { addressOf, titleOf, type Page } from '@/lib/core/text/page-match';
import type { Word } from '@/lib/core/text/words';

export interface Visited extends Page {
  weight: number;
  lastVisit: number;
}

/**
 * A few thousand pages, heaviest first, in flat arrays: IndexedDB hands those over at the speed of a copy,
 * and a search makes objects only of the pages that match.
 */
export interface Segment {
  /** UTF-8, one record a page: URL, title, and the folded form of either where that is more than its lower case. */
  text: Uint8Array;
  /** Where each record starts, and where the last one ends. */
  offsets: Uint32Array;
  weights: Float32Array;
  /** In seconds. */
  lastVisits: Uint32Array;
  /**
   * A Bloom filter for each page, of its runs of one to three characters. It is stored by column, one bit a page,
   * so that one `&` rules out 32 pages.
   */
  columns: Int32Array;
}

/** Words in the form that segments are searched by. */
export interface Probe {
  columns: number[];
  needles: Uint8Array[];
}

const COLUMNS = 768;
/** Setting this bit makes an ASCII capital small. It also confuses some other bytes, which the matcher tells apart. */
const CASE_BIT = 0x20;
const SEPARATOR = '\0';
const encoder = new TextEncoder();
const decoder = new TextDecoder();

const columnOf = (run: number): number => (Math.imul(run, 0x9e3779b1) >>> 12) % COLUMNS;
const strideOf = (pages: number): number => Math.ceil(pages / 32);

function forEachColumn(folded: string, visit: (column: number) => void): void {
  let single = 0;
  let pair = 0;
  for (let at = 0; at < folded.length; at++) {
    const code = folded.charCodeAt(at);
    if (at > 1) visit(columnOf(Math.imul(pair, 8191) + code));
    pair = Math.imul(single, 8191) + code;
    if (at > 0) visit(columnOf(pair));
    single = code;
    visit(columnOf(single));
  }
}

function foldedExtra(stored: string, folded: string): string {
  return /^[\0-\x7f]*$/.test(stored) && stored.toLowerCase().includes(folded) ? '' : SEPARATOR + folded;
}

/** `pages` must come heaviest first. */
export function encodeSegment(pages: Visited[]): Segment {
  const stride = strideOf(pages.length);
  const columns = new Int32Array(COLUMNS * stride);
  const records = pages.map((page, row) => {
    const title = titleOf(page).replaceAll(SEPARATOR, ' ');
    const foldedAddress = fold(addressOf(page.url));
    const foldedTitle = fold(title);
    const mark = (column: number) => (columns[column * stride + (row >> 5)]! |= 1 << row);
    forEachColumn(foldedAddress, mark);
    forEachColumn(foldedTitle, mark);
    return page.url + SEPARATOR + title + foldedExtra(page.url, foldedAddress) + foldedExtra(title, foldedTitle);
  });

  const room = new Uint8Array(3 * records.reduce((sum, record) => sum + record.length, 0));
  const offsets = new Uint32Array(pages.length + 1);
  let end = 0;
  records.forEach((record, row) => {
    end += encoder.encodeInto(record, room.subarray(end)).written;
    offsets[row + 1] = end;
  });
  return {
    text: room.slice(0, end),
    offsets,
    weights: Float32Array.from(pages, (page) => page.weight),
    lastVisits: Uint32Array.from(pages, (page) => page.lastVisit / 1000),
    columns,
  };
}

export function pageAt({ text, offsets, weights, lastVisits }: Segment, row: number): Visited {
  const [url = '', title = ''] = decoder.decode(text.subarray(offsets[row], offsets[row + 1])).split(SEPARATOR, 2);
  return { url, title, weight: weights[row]!, lastVisit: lastVisits[row]! * 1000 };
}

/** Leaves no trace of the page's URL or title. */
export function erase({ text, offsets, weights, lastVisits, columns }: Segment, row: number): void {
  text.fill(0, offsets[row], offsets[row + 1]);
  lastVisits[row] = 0;
  const stride = strideOf(weights.length);
  for (let at = row >> 5; at < columns.length; at += stride) columns[at]! &= ~(1 << row);
}

export function probeOf(words: Word[]): Probe {
  const folded = words.map((word) => fold(word.text)).sort((a, b) => b.length - a.length);
  const columns = new Set<number>();
  for (const word of folded) forEachColumn(word, (column) => columns.add(column));
  return {
    columns: [...columns],
    needles: folded.map((word) => encoder.encode(word).map((byte) => byte | CASE_BIT)),
  };
}

function holds(text: Uint8Array, start: number, end: number, needle: Uint8Array): boolean {
  const first = needle[0];
  for (let at = start, last = end - needle.length; at <= last; at++) {
    if ((text[at]! | CASE_BIT) !== first) continue;
    let same = 1;
    while (same < needle.length && (text[at + same]! | CASE_BIT) === needle[same]) same++;
    if (same === needle.length) return true;
  }
  return false;
}

/** Visits, in order, every row that holds the words and a few that do not, until a row weighs no more than `floor()`. */
export function scan(segment: Segment, probe: Probe, floor: () => number, visit: (row: number) => void): void {
  const { text, offsets, weights, columns } = segment;
  const stride = strideOf(weights.length);
  for (let group = 0; group < stride && weights[group * 32]! > floor(); group++) {
    let rows = -1;
    for (let at = 0; rows && at < probe.columns.length; at++) rows &= columns[probe.columns[at]! * stride + group]!;
    for (; rows; rows &= rows - 1) {
      const row = group * 32 + 31 - Math.clz32(rows & -rows);
      if (row >= weights.length) return;
      const start = offsets[row]!;
      let found = text[start] !== 0;
      for (let at = 0; found && at < probe.needles.length; at++) {
        found = holds(text, start, offsets[row + 1]!, probe.needles[at]!);
      }
      if (found) visit(row);
    }
  }
}
