import { isTop } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { fail } from '@/lib/core/i18n/errors';
import { targetKey } from '@/lib/core/keys/target-key';
import type { Key } from '@/lib/core/keys/types';
import { sleep } from '@/lib/core/messaging/timing';
import type { HintsChunk } from '../hints.frame';
import type { Classifier } from '../scan/classify.frame';
import type { Surveyor } from '../scan/surveyor.frame';
import type { Address, Query } from '../scan/target';
import { classifierFor } from '../scan/target-sets.frame';
import { sweep } from '../scan/targets.frame';
import { destinationOf } from '../scan/urls.frame';
import { type Candidate, distinguish, fitting } from './description';
import { hasName, traitsOf } from './traits.frame';

/* Macros keep a description of a target, as its label will be another's the next time. */

export interface Wanted extends Query {
  session: number;
  home: number;
  kind: string;
  text: string;
}

export interface Namesakes {
  candidates: { id: number; destination?: string; traits: Candidate['traits'] }[];
  hasFrames: boolean;
}

/** A page may still be fetching the target when the macro gets there. */
const PATIENCE = 2000;
const PAUSE = 100;

/** The targets of one kind and text in this frame's whole document. */
export async function namesakesHere(frame: Frame, surveyor: Surveyor, wanted: Wanted): Promise<Namesakes> {
  const any = classifierFor(frame, wanted);
  const links: Classifier = (place) => (place.element.matches('a, area') ? any(place) : undefined);
  const findings = await sweep(wanted.kind === 'link' ? links : any, undefined, surveyor.signal);
  const candidates = (findings?.targets ?? []).flatMap((target) => {
    const id = surveyor.register(target);
    if (target.kind !== wanted.kind || !hasName(target, wanted.text)) return [];
    return {
      id,
      destination: target.kind === 'link' ? destinationOf(target.element) : undefined,
      traits: traitsOf(target),
    };
  });
  return { candidates, hasFrames: Boolean(findings?.frames.length) };
}

/** Also tells which frames now take part in the session. */
async function namesakes(frame: Frame, wanted: Wanted, joined: Set<number>): Promise<(Candidate & Address)[]> {
  const own = isTop && !window.length ? await frame.chunk<HintsChunk>('hints').namesakes(wanted) : undefined;
  const answers =
    own && !own.hasFrames
      ? [{ frameId: 0, value: own }]
      : await frame.everywhere<HintsChunk>('hints').namesakes(wanted);
  for (const { frameId } of answers) joined.add(frameId);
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

/** The key that stands for a chosen target in a macro. */
export async function keyFor(frame: Frame, chosen: Address, wanted: Wanted, joined: Set<number>): Promise<Key> {
  const all = await namesakes(frame, wanted, joined);
  const own = all.find(({ frameId, id }) => frameId === chosen.frameId && id === chosen.id);
  return targetKey({ kind: wanted.kind, text: wanted.text, ...(own && distinguish(own, all, !wanted.text)) });
}

/** The one target that fits the fields of such a key. */
export async function recall(
  frame: Frame,
  fields: Record<string, string>,
  wanted: Wanted,
  joined: Set<number>,
): Promise<Address> {
  const { kind, text } = wanted;
  for (const deadline = Date.now() + PATIENCE; ; await sleep(PAUSE)) {
    const [first, ...others] = fitting(fields, await namesakes(frame, wanted, joined));
    if (others.length) fail('hints.ambiguous', { kind, text, count: others.length + 1 });
    if (first) return first;
    if (Date.now() > deadline) fail('hints.absent', { target: targetKey(fields) });
  }
}
