import { chunk } from '@/lib/core/frame/chunk';
import { dataUrlOf } from '@/lib/core/messaging/data-url';
import { fetchResource } from './fetch-resource';

/** Fetches for the worker, with the cookies of this page's container. */
export const resources = chunk('resources', () => ({
  async fetchAsDataUrl(url: string): Promise<{ dataUrl: string; finalUrl: string }> {
    const { blob, finalUrl } = await fetchResource(url);
    return { dataUrl: await dataUrlOf(blob), finalUrl };
  },
}));

export type ResourcesChunk = typeof resources;
