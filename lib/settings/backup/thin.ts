export interface Version {
  /** When it was replaced. */
  time: number;
  text: string;
}

const RECENT = 20;
const MOST = 60;
const MOST_CHARACTERS = 1_000_000;
const DAY = 86_400_000;

/**
 * The versions worth keeping, newest first: the last few, and before those the first of each day, so that a burst of
 * small changes does not push out last week's rc.
 */
export function thin(versions: Version[]): Version[] {
  const day = (version: Version | undefined): number => Math.floor((version?.time ?? NaN) / DAY);
  const wanted = versions.filter((version, index) => index < RECENT || day(version) !== day(versions[index + 1]));
  let characters = 0;
  return wanted
    .slice(0, MOST)
    .filter(({ text }, index) => (characters += text.length) <= MOST_CHARACTERS || index === 0);
}
