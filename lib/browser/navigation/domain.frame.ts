import { chunk } from '@/lib/core/frame/chunk';
import { parentDomain } from './domain';

/** A chunk, because the public suffix list would slow each start of the worker. */
export const domain = chunk('domain', () => ({
  parent: ({ url, levels }: { url: string; levels: number }) => parentDomain(url, levels),
}));

export type DomainChunk = typeof domain;
