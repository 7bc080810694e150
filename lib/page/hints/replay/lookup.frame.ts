import { isTop } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { viewportBox } from '@/lib/core/frame/walk.frame';
import { fail } from '@/lib/core/i18n/errors';
import { targetKey } from '@/lib/core/keys/target-key';
import { sleep } from '@/lib/core/messaging/timing';
import type { HintsChunk } from '../hints.frame';
import type { Classifier } from '../scan/classify.frame';
import type { FrameScanner } from '../scan/frame-scanner.frame';
import type { TargetAddress, TargetQuery } from '../scan/target';
import { classifierFor } from '../scan/target-sets.frame';
import { fullScan } from '../scan/targets.frame';
import { linkDestinationKey } from '../scan/urls.frame';
import { distinguishingFields, matchingCandidates, type ReplayCandidate } from './description';
import { hasName, traitsOf } from './traits.frame';

/* A macro records a description of a target, because the target's label may belong to another target on replay. */

export interface TargetLookup extends TargetQuery {
  sessionId: number;
  keysFrameId: number;
  kind: string;
  text: string;
}

export interface SameNameTargets {
  candidates: { id: number; destination?: string; traits: ReplayCandidate['traits'] }[];
  hasFrames: boolean;
}

/** The page may still be loading the target when the macro needs it. */
const WAIT_FOR_TARGET_MS = 2000;
const RETRY_INTERVAL_MS = 100;

/** Finds the targets with the given kind and text in this frame's whole document, on screen or not. */
export async function findSameNameTargetsInFrame(
  frame: Frame,
  scanner: FrameScanner,
  lookup: TargetLookup,
): Promise<SameNameTargets> {
  const classifyAny = classifierFor(frame, lookup);
  const classifyLinks: Classifier = (walked) => (walked.element.matches('a, area') ? classifyAny(walked) : undefined);
  const classify = lookup.kind === 'link' ? classifyLinks : classifyAny;
  const scanResult = await fullScan(classify, undefined, scanner.signal);
  const targets = lookup.finder ? await scanner.findWith(lookup.finder, viewportBox()) : (scanResult?.targets ?? []);
  const ids = scanner.register(targets, { classify });
  const candidates = targets.flatMap((target, index) => {
    if (target.kind !== lookup.kind || !hasName(target, lookup.text)) return [];
    return {
      id: ids[index]!,
      destination: target.kind === 'link' ? linkDestinationKey(target.element) : undefined,
      traits: traitsOf(target),
    };
  });
  return { candidates, hasFrames: Boolean(scanResult?.frames.length) };
}

/**
 * Finds the targets with the given kind and text in all frames, and adds the frames that answer to `joinedFrameIds`.
 */
async function collectCandidates(
  frame: Frame,
  lookup: TargetLookup,
  joinedFrameIds: Set<number>,
): Promise<(ReplayCandidate & TargetAddress)[]> {
  const own = isTop && !window.length ? await frame.chunk<HintsChunk>('hints').findSameNameTargets(lookup) : undefined;
  const answers =
    own && !own.hasFrames
      ? [{ frameId: 0, value: own }]
      : await frame.everywhere<HintsChunk>('hints').findSameNameTargets(lookup);
  for (const { frameId } of answers) joinedFrameIds.add(frameId);
  return answers
    .toSorted((a, b) => a.frameId - b.frameId)
    .flatMap(({ frameId, value }) =>
      value.candidates.map(({ id, destination, traits }) => ({
        frameId,
        id,
        traits,
        group: destination ?? `${frameId}.${id}`,
      })),
    );
}

/** The fields of the `<Target>` key that stands for a chosen target in a macro or a mapping. */
export async function describeTarget(
  frame: Frame,
  chosen: TargetAddress,
  lookup: TargetLookup,
  joinedFrameIds: Set<number>,
): Promise<Record<string, string>> {
  const all = await collectCandidates(frame, lookup, joinedFrameIds);
  const own = all.find(({ frameId, id }) => frameId === chosen.frameId && id === chosen.id);
  return { kind: lookup.kind, text: lookup.text, ...(own && distinguishingFields(own, all, !lookup.text)) };
}

/**
 * Finds the single target that matches the fields from `describeTarget`. Fails if several match, or none in time.
 */
export async function findRecordedTarget(
  frame: Frame,
  fields: Record<string, string>,
  lookup: TargetLookup,
  joinedFrameIds: Set<number>,
): Promise<TargetAddress> {
  const { kind, text } = lookup;
  for (const deadline = Date.now() + WAIT_FOR_TARGET_MS; ; await sleep(RETRY_INTERVAL_MS)) {
    const [first, ...others] = matchingCandidates(fields, await collectCandidates(frame, lookup, joinedFrameIds));
    if (others.length) fail('hints.ambiguous', { kind, text, count: others.length + 1 });
    if (first) return first;
    if (Date.now() > deadline) fail('hints.absent', { target: targetKey(fields) });
  }
}
