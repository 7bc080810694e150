import * as z from 'zod/mini';
import { handover } from './handover.background';

const text = z.string();
const article = z.object({ url: text, title: text, byline: text, lang: text, dir: text, html: text });

/** All of it is the page's own text, and its HTML is not sanitised. */
export type Article = z.output<typeof article>;

export const { handOver, take: takeArticle } = handover('reader', article);
