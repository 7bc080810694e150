import * as z from 'zod/mini';
import { createHandover } from '@/lib/documents/reading/handover.background';

const markdownSource = z.object({ url: z.string(), text: z.string(), isFile: z.boolean() });

/** A page's text. `isFile` says that fetching the address gives the same text, and not HTML. */
export type MarkdownSource = z.output<typeof markdownSource>;

export const { handOver, take: takeText } = createHandover('markdown', markdownSource);
