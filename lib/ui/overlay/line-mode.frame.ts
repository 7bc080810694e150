import type { Frame } from '@/lib/core/frame/frame.frame';
import type { Mode } from '@/lib/core/keys/mode';

/** Enters the mode in which a frame's keys wait for the command line. Returns the function that leaves it. */
export function enterLineMode(
  frame: Frame,
  { keysForNextPage, ...handlers }: Required<Pick<Mode, 'onKeysWaiting' | 'onCancel' | 'keysForNextPage'>>,
): () => void {
  return frame.push({
    name: 'cmdline',
    verbatim: true,
    typing: true,
    unrecorded: true,
    ...handlers,
    // Without the focus, the user has left the line, and a route would disturb the keys of another tab.
    keysForNextPage: () => (document.hasFocus() ? keysForNextPage() : []),
  });
}
