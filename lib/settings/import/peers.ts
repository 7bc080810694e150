import type { PeerProgram } from './peer';
import { cvim } from './peers/cvim';
import { docv } from './peers/docv';
import { qutebrowser } from './peers/qutebrowser';
import { surfingkeys } from './peers/surfingkeys';
import { tridactyl } from './peers/tridactyl';
import { vieb } from './peers/vieb';
import { vimmatic, vimVixen } from './peers/vim-vixen';
import { vimb } from './peers/vimb';
import { vimium } from './peers/vimium';
import { vimiumC } from './peers/vimium-c';
import { pentadactyl, vimperator } from './peers/vimperator';

/** If a file's lines fit several of these equally well, the first is chosen. */
export const PEERS: PeerProgram[] = [
  vimium,
  vimiumC,
  cvim,
  vimVixen,
  vimmatic,
  vimperator,
  pentadactyl,
  vieb,
  vimb,
  tridactyl,
  surfingkeys,
  qutebrowser,
  docv,
];
