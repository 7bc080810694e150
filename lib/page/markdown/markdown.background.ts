import * as z from 'zod/mini';
import { handover } from '@/lib/page/reading/handover.background';

const page = z.object({ url: z.string(), text: z.string(), isFile: z.boolean() });

/** A page's text. `isFile` says that fetching the address gives the same text, and not HTML. */
export type PageText = z.output<typeof page>;

export const { handOver, take: takeText } = handover('markdown', page);
