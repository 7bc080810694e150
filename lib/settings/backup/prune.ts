interface RcVersion {
  /** When this text of the rc was replaced by a newer one. */
  time: number;
  text: string;
}

const RECENT_VERSION_COUNT = 20;
const MAX_VERSIONS = 60;
const MAX_TOTAL_CHARACTERS = 1_000_000;
const DAY_MS = 86_400_000;

/**
 * Returns the versions to keep, newest first: the most recent ones, and of the older ones the first of each day. This
 * way a burst of small changes does not push out last week's rc.
 */
export function pruneVersions(versions: RcVersion[]): RcVersion[] {
  const dayOf = (version: RcVersion | undefined): number => Math.floor((version?.time ?? NaN) / DAY_MS);
  const candidates = versions.filter(
    (version, index) => index < RECENT_VERSION_COUNT || dayOf(version) !== dayOf(versions[index + 1]),
  );
  let characters = 0;
  return candidates.slice(0, MAX_VERSIONS).filter(({ text }, index) => {
    characters += text.length;
    return characters <= MAX_TOTAL_CHARACTERS || index === 0;
  });
}
