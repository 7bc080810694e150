/**
 * `nothing`: there is no file. `agreed`: both texts are the same. `pull`: copy the file into the browser. `push`: copy
 * the browser's rc to the file. `conflict`: both have been edited.
 */
export type RcSyncAction = 'nothing' | 'agreed' | 'pull' | 'push' | 'conflict';

/**
 * Decides how to synchronize the rc in the browser with the rc on disk, which is null if there is no file. `agreed` is
 * the last text that both had. A side may be replaced only if it still has that text, so that no edit is lost.
 */
export function chooseRcSyncAction({
  browser,
  disk,
  agreed,
}: {
  browser: string;
  disk: string | null;
  agreed: string;
}): RcSyncAction {
  if (disk === null) return 'nothing';
  if (disk === browser) return 'agreed';
  if (browser === agreed) return 'pull';
  return disk === agreed ? 'push' : 'conflict';
}
