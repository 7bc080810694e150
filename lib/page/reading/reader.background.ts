import * as z from 'zod/mini';
import { createHandover } from './handover.background';

const text = z.string();
const article = z.object({ url: text, title: text, byline: text, lang: text, dir: text, html: text });

/** Every field comes from the web page and is untrusted. `html` is not sanitised. */
export type Article = z.output<typeof article>;

export const { handOver, take: takeArticle } = createHandover('reader', article);
