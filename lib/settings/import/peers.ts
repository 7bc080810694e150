import { fail } from '@/lib/core/i18n/errors';
import type { Peer } from './peer';
import { docv } from './peers/docv';
import { tridactyl } from './peers/tridactyl';
import { vieb } from './peers/vieb';
import { vimb } from './peers/vimb';
import { vimium } from './peers/vimium';
import { pentadactyl, vimperator } from './peers/vimperator';

export const PEERS: Peer[] = [vimium, vimperator, pentadactyl, vieb, vimb, tridactyl, docv];

/** Whose configuration a file is: by its name where that says so, or else by its lines. */
export function detect(text: string, fileName: string): Peer {
  const [name = '', folder = ''] = fileName.split(/[\\/]/).reverse();
  // In `vimium.viebrc` it is the ending that counts.
  const named = [name.replace(/.*\./, '.'), name, folder].flatMap((part) =>
    PEERS.filter((peer) => peer.fileName.test(part)),
  );
  const lines = text.split('\n').map((line) => line.replace(/^[\s:]+/, '').slice(0, 500));
  const [best] = PEERS.map((peer) => ({ peer, score: lines.filter((line) => peer.telltale.test(line)).length }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  const plainVim = lines.some((line) => /^(set|[nvic]?(nore)?map) /.test(line));
  return named[0] ?? best?.peer ?? (plainVim ? vimperator : fail('import.unknownFormat'));
}
