import { isListing, type Listing, type Notice } from '@/lib/core/ex/output';
import type { MethodsOf } from '@/lib/core/frame/chunk';
import type { Stroke } from '@/lib/core/keys/types';
import type { relay } from '@/lib/core/messaging/frames.background';
import { listen } from '@/lib/core/messaging/listen';
import { type Remote, stub } from '@/lib/core/messaging/protocol';
import { insist } from '@/lib/core/messaging/send';
import { inTurn } from '@/lib/core/messaging/timing';
import type { Line } from './line';
import { CommandLine } from './line.overlay';
import type { OverlayChunk } from './overlay.frame';
import { type Paging, Panels, type Suggestions } from './panels.overlay';

export type { Paging };

export interface OverlayMethods extends Omit<Line, 'open'> {
  open(input: Parameters<Line['open']>[0], caller?: number): Promise<boolean>;
  forward(stroke: Stroke): Promise<void>;
  display(output: Notice | Listing): unknown;
  /** Gives the listing of this title new rows. Answers whether it is still showing. */
  refresh(listing: Listing): boolean;
  page(where: Paging): void;
  suggest(suggestions: Suggestions): unknown;
}

function createOverlay(): OverlayMethods {
  const turn = inTurn();
  const inFrame = (target: number): Remote<MethodsOf<OverlayChunk>> =>
    stub((name, input) =>
      turn(() => insist<typeof relay>('frame.relay', { target, chunk: 'overlay', name, input })).catch(() => undefined),
    );

  const panels = new Panels((any) => inFrame(0).setPassive(any));
  const line = new CommandLine(inFrame, panels);

  return {
    open: (input, caller) => line.open(input, caller),
    focus: () => line.focus(),
    feed: (strokes) => line.feed(strokes),
    forward: (stroke) => line.forward(stroke),
    close: () => line.close(),
    display: (output) => (isListing(output) ? panels.showListing(output) : panels.showNotice(output)),
    refresh: (listing) => panels.refreshListing(listing),
    page: (where) => panels.page(where),
    suggest: (suggestions) => panels.suggest(suggestions),
  };
}

/**
 * Does nothing until the background calls with this frame's token, so a copy that a page embeds stays empty.
 * `createExtras` gives the methods that other features add to the overlay.
 */
export function startOverlay(createExtras: () => object): void {
  type Methods = Record<string, (input: unknown, caller?: number) => unknown>;
  const token = location.hash.slice(1);
  let methods: Methods | undefined;
  listen('overlay', ({ token: wanted, name, input, caller }) => {
    if (wanted !== token) return undefined;
    return () => {
      methods ??= { ...createOverlay(), ...createExtras() } as unknown as Methods;
      return methods[name]?.(input, caller);
    };
  });
}
