import { foldForSearch } from '@/lib/core/text/fold';
import { addressOf, type MatchablePage, titleOf } from '@/lib/core/text/page-match';
import type { QueryWord } from '@/lib/core/text/words';

export interface VisitedPage extends MatchablePage {
  /** The page's frecency: higher for pages that were visited often and recently. */
  weight: number;
  lastVisit: number;
}

/**
 * A few thousand pages, highest weight first. They are stored in typed arrays because IndexedDB loads those as fast as
 * a memory copy, and a search then creates objects only for the pages that match.
 */
export interface Segment {
  /**
   * One UTF-8 record for each page: the URL, the title, and the folded form of each where folding does more than lower
   * the case.
   */
  text: Uint8Array;
  /** Where each record starts, and where the last one ends. */
  offsets: Uint32Array;
  weights: Float32Array;
  /** In seconds. */
  lastVisits: Uint32Array;
  /**
   * A Bloom filter for each page, of its substrings of one to three characters. The filters are stored by column, with
   * one bit for each page, so that a single `&` tests 32 pages.
   */
  columns: Int32Array;
}

/** Search words prepared for `scanSegment`: the Bloom filter columns to test, and the byte strings to look for. */
interface SegmentQuery {
  columns: number[];
  needles: Uint8Array[];
}

const BLOOM_FILTER_BITS = 768;
/** Setting this bit lowercases an ASCII letter. It also makes some other bytes equal, so callers check each match. */
const CASE_BIT = 0x20;
const SEPARATOR = '\0';
const encoder = new TextEncoder();
const decoder = new TextDecoder();

const columnOf = (ngramHash: number): number => (Math.imul(ngramHash, 0x9e3779b1) >>> 12) % BLOOM_FILTER_BITS;
const int32sPerColumn = (pages: number): number => Math.ceil(pages / 32);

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

function foldedFieldIfNeeded(stored: string, folded: string): string {
  return /^[\0-\x7f]*$/.test(stored) && stored.toLowerCase().includes(folded) ? '' : SEPARATOR + folded;
}

/** `pages` must be sorted by weight, highest first. */
export function encodeSegment(pages: VisitedPage[]): Segment {
  const stride = int32sPerColumn(pages.length);
  const columns = new Int32Array(BLOOM_FILTER_BITS * stride);
  const records = pages.map((page, row) => {
    const title = titleOf(page).replaceAll(SEPARATOR, ' ');
    const foldedAddress = foldForSearch(addressOf(page.url));
    const foldedTitle = foldForSearch(title);
    const setFilterBit = (column: number) => {
      columns[column * stride + (row >> 5)]! |= 1 << row;
    };
    forEachColumn(foldedAddress, setFilterBit);
    forEachColumn(foldedTitle, setFilterBit);
    return (
      page.url +
      SEPARATOR +
      title +
      foldedFieldIfNeeded(page.url, foldedAddress) +
      foldedFieldIfNeeded(title, foldedTitle)
    );
  });

  const buffer = new Uint8Array(3 * records.reduce((sum, record) => sum + record.length, 0));
  const offsets = new Uint32Array(pages.length + 1);
  let end = 0;
  records.forEach((record, row) => {
    end += encoder.encodeInto(record, buffer.subarray(end)).written;
    offsets[row + 1] = end;
  });
  return {
    text: buffer.slice(0, end),
    offsets,
    weights: Float32Array.from(pages, (page) => page.weight),
    lastVisits: Uint32Array.from(pages, (page) => page.lastVisit / 1000),
    columns,
  };
}

export function pageAt({ text, offsets, weights, lastVisits }: Segment, row: number): VisitedPage {
  const [url = '', title = ''] = decoder.decode(text.subarray(offsets[row], offsets[row + 1])).split(SEPARATOR, 2);
  return { url, title, weight: weights[row]!, lastVisit: lastVisits[row]! * 1000 };
}

/** Overwrites a page's record and filter bits, so that nothing of its URL or title remains. */
export function eraseRow({ text, offsets, weights, lastVisits, columns }: Segment, row: number): void {
  text.fill(0, offsets[row], offsets[row + 1]);
  lastVisits[row] = 0;
  const stride = int32sPerColumn(weights.length);
  for (let at = row >> 5; at < columns.length; at += stride) columns[at]! &= ~(1 << row);
}

export function toSegmentQuery(words: QueryWord[]): SegmentQuery {
  const folded = words.map((word) => foldForSearch(word.text)).sort((a, b) => b.length - a.length);
  const columns = new Set<number>();
  for (const word of folded) forEachColumn(word, (column) => columns.add(column));
  return {
    columns: [...columns],
    needles: folded.map((word) => encoder.encode(word).map((byte) => byte | CASE_BIT)),
  };
}

function containsBytes(text: Uint8Array, start: number, end: number, needle: Uint8Array): boolean {
  const first = needle[0];
  for (let at = start, last = end - needle.length; at <= last; at++) {
    if ((text[at]! | CASE_BIT) !== first) continue;
    let matchedLength = 1;
    while (matchedLength < needle.length && (text[at + matchedLength]! | CASE_BIT) === needle[matchedLength])
      matchedLength++;
    if (matchedLength === needle.length) return true;
  }
  return false;
}

/**
 * Calls `visit`, in order, for every row that contains the words and for a few false positives. Stops when the rows'
 * weights are no longer above `weightCutoff()`.
 */
export function scanSegment(
  segment: Segment,
  query: SegmentQuery,
  weightCutoff: () => number,
  visit: (row: number) => void,
): void {
  const { text, offsets, weights, columns } = segment;
  const stride = int32sPerColumn(weights.length);
  for (let group = 0; group < stride && weights[group * 32]! > weightCutoff(); group++) {
    let rows = -1;
    for (let at = 0; rows && at < query.columns.length; at++) rows &= columns[query.columns[at]! * stride + group]!;
    for (; rows; rows &= rows - 1) {
      const row = group * 32 + 31 - Math.clz32(rows & -rows);
      if (row >= weights.length) return;
      const start = offsets[row]!;
      let found = text[start] !== 0;
      for (let at = 0; found && at < query.needles.length; at++) {
        found = containsBytes(text, start, offsets[row + 1]!, query.needles[at]!);
      }
      if (found) visit(row);
    }
  }
}
