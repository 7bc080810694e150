import type { Frame } from './frame.frame';

/** Who called a chunk's method from outside its frame. */
export interface ChunkCaller {
  /** The calling frame, unless it was the background. */
  frameId?: number;
}

/**
 * The part of a feature that runs in the page. A frame loads the chunk on first use and calls `create` once. Commands,
 * the background and other frames call the methods that `create` returns. Each method takes one argument, which must be
 * plain data so that it can be sent in a message.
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

/** The global that our scripts in one frame share. It is in the extension's isolated world, hidden from the page. */
export interface FrameGlobals {
  vimana?: { alive(): boolean; add(chunk: AnyChunk, start?: string): void };
  /** The chunks that the browser has injected into a top frame. Calling one runs its modules. */
  vimanaChunks?: Map<string, () => AnyChunk>;
}

/**
 * Registers a chunk with the frame that loaded it. Each `entrypoints/chunk-<name>.ts` calls this. If `start` is given,
 * the frame calls the chunk's method of that name.
 */
export function registerChunk(loaded: AnyChunk, start?: string): void {
  (globalThis as FrameGlobals).vimana?.add(loaded, start);
}

/** The part of the scrolling chunk that features in earlier groups of `lib/` call. */
export type PaneChunk = Chunk<'scroll', { pane(): Element; choose(pane: Element): void }>;

/** The part of the status line's chunk that features in earlier groups of `lib/` call. */
export type ProgressChunk = Chunk<'status', { showProgress(text: string): void }>;
