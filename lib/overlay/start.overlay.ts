import { isListing, type Listing, type Notice } from '@/lib/ex/output';
import type { MethodsOf } from '@/lib/frame/chunk';
import { keySheet } from '@/lib/help/sheet.overlay';
import type { Stroke } from '@/lib/keys/types';
import type { relay } from '@/lib/messaging/frames.background';
import { listen } from '@/lib/messaging/listen';
import { type Remote, stub } from '@/lib/messaging/protocol';
import { insist } from '@/lib/messaging/send';
import { inTurn } from '@/lib/messaging/timing';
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
  sheet: ReturnType<typeof keySheet>;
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
    sheet: keySheet(),
  };
}

/** Does nothing until the background calls with this frame's token, so a copy that a page embeds stays empty. */
export function startOverlay(): void {
  const token = location.hash.slice(1);
  let methods: Record<string, (input: unknown, caller?: number) => unknown> | undefined;
  listen('overlay', ({ token: wanted, name, input, caller }) =>
    wanted === token
      ? () => (methods ??= createOverlay() as unknown as NonNullable<typeof methods>)[name]?.(input, caller)
      : undefined,
  );
}
