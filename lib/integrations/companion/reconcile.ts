export type Verdict = 'nothing' | 'agreed' | 'pull' | 'push' | 'conflict';

/**
 * What to do about the rc in the browser and the one on disk, which is null where there is no file. `agreed` is the
 * text that both last had. A side may be replaced only if it still has that text, and so holds no edit.
 */
export function reconcile({
  browser,
  disk,
  agreed,
}: {
  browser: string;
  disk: string | null;
  agreed: string;
}): Verdict {
  if (disk === null) return 'nothing';
  if (disk === browser) return 'agreed';
  if (browser === agreed) return 'pull';
  return disk === agreed ? 'push' : 'conflict';
}
