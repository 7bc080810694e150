import type { Frame } from './frame.frame';

/** Who called a chunk's method from outside its frame. */
export interface Caller {
  /** The calling frame, unless it was the background. */
  frameId?: number;
}

/**
 * A feature's part in the page. A frame loads it on first use and calls `create` once. The methods are what commands,
 * the background and other frames can call; each takes one argument, which must be plain data to cross contexts.
 */
export interface Chunk<Name extends string, Methods> {
  name: Name;
  create(frame: Frame): Methods;
}

export type AnyChunk = Chunk<string, object>;
export type MethodsOf<C extends AnyChunk> = ReturnType<C['create']>;

export function chunk<const Name extends string, Methods extends object>(
  name: Name,
  create: (frame: Frame) => Methods,
): Chunk<Name, Methods> {
  return { name, create };
}

/** What the scripts of one frame share. It lies in the extension's own world, which the page cannot see. */
export interface World {
  vimana?: { alive(): boolean; add(chunk: AnyChunk, start?: string): void };
}

/** The whole of `entrypoints/chunk-<name>.ts`: hands a chunk to the frame that loaded it, which calls `start` if given. */
export function provide(loaded: AnyChunk, start?: string): void {
  (globalThis as World).vimana?.add(loaded, start);
}

/** The part of the scrolling chunk that features in earlier groups of `lib/` call. */
export type PaneChunk = Chunk<'scroll', { pane(): Element; choose(pane: Element): void }>;
