import { fail } from '@/lib/core/i18n/errors';
import type { PeerProgram } from './peer';
import { docv } from './peers/docv';
import { tridactyl } from './peers/tridactyl';
import { vieb } from './peers/vieb';
import { vimb } from './peers/vimb';
import { vimium } from './peers/vimium';
import { pentadactyl, vimperator } from './peers/vimperator';

export const PEERS: PeerProgram[] = [vimium, vimperator, pentadactyl, vieb, vimb, tridactyl, docv];

/** Detects which program a configuration file belongs to: by the file's name if possible, or else by its lines. */
export function detectPeer(text: string, fileName: string): PeerProgram {
  const [name = '', folder = ''] = fileName.split(/[\\/]/).reverse();
  // The extension is tried first, so that `vimium.viebrc` is detected as Vieb's.
  const matchesByName = [name.replace(/.*\./, '.'), name, folder].flatMap((part) =>
    PEERS.filter((peer) => peer.fileName.test(part)),
  );
  const lines = text.split('\n').map((line) => line.replace(/^[\s:]+/, '').slice(0, 500));
  const [best] = PEERS.map((peer) => ({ peer, score: lines.filter((line) => peer.distinctiveLine.test(line)).length }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  const looksLikeVimrc = lines.some((line) => /^(set|[nvic]?(nore)?map) /.test(line));
  return matchesByName[0] ?? best?.peer ?? (looksLikeVimrc ? vimperator : fail('import.unknownFormat'));
}
