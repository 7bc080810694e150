import { diffArrays } from 'diff';
import { endsInHereDocument } from '@/lib/core/ex/lines';
import { isSameJson } from '@/lib/core/storage/canonical-json';
import { mergeReplicas } from '@/lib/settings/sync/merge';
import {
  DIFF_LIMIT,
  EMPTY_REPLICA,
  recordLocalChanges,
  type Replica,
  splitLogicalLines,
  syncedDataOf,
} from '@/lib/settings/sync/replica';
import { settingsOfRcLine } from '@/lib/settings/sync/settings';

/** As in `set passkeys+=j`, which changes a value and does not replace it. */
const ADJUSTS_OPTION = /\w[-+^]=/;

interface RcLine {
  line: string;
  /** The settings that the line gives a new value. */
  names: string[];
}

function readLines(rc: string): RcLine[] {
  return splitLogicalLines(rc).map((line) => ({
    line,
    names: ADJUSTS_OPTION.test(line) ? [] : [...settingsOfRcLine(line).keys()],
  }));
}

/** Joins lines into an rc. If one of `originals` has exactly these lines, its text is used, with its line ends. */
function joinLines(lines: string[], originals: string[]): string {
  return (
    originals.find((text) => isSameJson(splitLogicalLines(text), lines)) ?? lines.map((line) => `${line}\n`).join('')
  );
}

/**
 * The lines that a diff finds only in `ours`, each with the index in `theirs` at which it would stand. Lines that set
 * the same things count as equal, so that the lines around them keep their places.
 */
function linesOnlyIn(ours: RcLine[], theirs: RcLine[]): (RcLine & { index: number })[] {
  const keyOf = ({ line, names }: RcLine): string => names.join('\n') || line;
  const parts = diffArrays(ours.map(keyOf), theirs.map(keyOf), DIFF_LIMIT);
  if (!parts) return ours.map((own) => ({ ...own, index: 0 }));
  let [ourIndex, index] = [0, 0];
  return parts.flatMap(({ added, removed, value: { length } }) => {
    const lines = removed ? ours.slice(ourIndex, ourIndex + length).map((own) => ({ ...own, index })) : [];
    if (!added) ourIndex += length;
    if (!removed) index += length;
    return lines;
  });
}

/**
 * Returns the backup's rc with the lines that only the present rc has. Where both set the same thing, the backup's line
 * has the effect: the present line is left out or, if it does more than that, comes before the backup's.
 */
export function mergeRc(present: string, backup: string): string {
  if (present === backup) return backup;
  const [ours, theirs] = [readLines(present), readLines(backup)];
  const theirLines = new Set(theirs.map(({ line }) => line));

  /** By setting, the index of the backup's first line that sets it. */
  const firstSetAt = new Map<string, number>();
  for (const [index, { names }] of theirs.entries())
    for (const name of names) if (!firstSetAt.has(name)) firstSetAt.set(name, index);

  /** By the index of a line of the backup, the present lines to put before it, last first. */
  const inserted = Array.from({ length: theirs.length + 1 }, (): string[] => []);
  /** By setting, the index that a present line must not come after, or it would override a line that should win. */
  const latestIndex = new Map(firstSetAt);
  for (const { line, names, index } of linesOnlyIn(ours, theirs).reverse()) {
    const isMoved = theirLines.has(line) && line.trim() !== '';
    if (isMoved || (names.length > 0 && names.every((name) => firstSetAt.has(name)))) continue;
    // A here-document without an end would take in the lines after it.
    const at = endsInHereDocument(line)
      ? theirs.length
      : Math.min(index, ...names.flatMap((name) => latestIndex.get(name) ?? []));
    for (const name of names) latestIndex.set(name, at);
    inserted[at]?.push(line);
  }
  if (inserted.flat().every((line) => line.trim() === '')) return backup;
  return joinLines(
    inserted.flatMap((lines, at) => [...lines.reverse(), ...theirs.slice(at, at + 1).map(({ line }) => line)]),
    [present, backup],
  );
}

/** Takes back the change from `before` to `after`, and keeps the edits that have led from `after` to `present`. */
export function revertRc(present: string, { before, after }: { before: string; after: string }): string {
  if (present === after) return before;
  const edit = (replica: Replica, rc: string, device: string, time: number): Replica =>
    recordLocalChanges(replica, { rc, tables: {} }, device, time);
  const base = edit(EMPTY_REPLICA, after, 'restore', 1);
  const merged = mergeReplicas(edit(base, before, 'undo', 2), edit(base, present, 'user', 3), settingsOfRcLine);
  return joinLines(splitLogicalLines(syncedDataOf(merged).rc), [present, before]);
}
