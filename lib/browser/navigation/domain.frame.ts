import { chunk } from '@/lib/core/frame/chunk';
import { parentDomain } from './domain';

/** This is a chunk because loading the public suffix list would slow down every start of the worker. */
export const domain = chunk('domain', () => ({
  parent: ({ url, levels }: { url: string; levels: number }) => parentDomain(url, levels),
}));

export type DomainChunk = typeof domain;
