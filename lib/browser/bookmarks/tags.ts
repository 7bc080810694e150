import { fail } from '@/lib/core/i18n/errors';
import { clip } from '@/lib/core/text/clip';

/*
 * No browser gives extensions its bookmarks' tags, and Chromium has none. Ours end the title, as in
 * "Vim tips #vim #todo", where they are synced, exported and found by the browser's own search.
 */

/** It starts with a letter, so that "Issue #12" has no tag. */
const TAG = /^#\p{L}[^\s#,]*$/u;

export interface Tagged {
  name: string;
  tags: string[];
}

export function splitTitle(title: string): Tagged {
  const words = title.split(' ');
  const start = words.findLastIndex((word) => !TAG.test(word)) + 1;
  return { name: words.slice(0, start).join(' '), tags: words.slice(start).map((word) => word.slice(1)) };
}

export function joinTitle({ name, tags }: Tagged): string {
  return [name, ...tags.map((tag) => `#${tag}`)].filter(Boolean).join(' ');
}

/** Reads `a,b,-c`. The minus stays on its tag. */
export function parseTags(text: string): string[] {
  const tags = text.split(',').flatMap((tag) => tag.trim().replace(/^(-?)#/, '$1') || []);
  for (const tag of tags) if (!TAG.test(`#${tag.replace(/^-/, '')}`)) fail('bookmark.badTag', { tag: clip(tag) });
  return tags;
}

/** Adds the plain tags, and takes away those with a minus. */
export function changeTags(tags: string[], changes: string[]): string[] {
  return [...new Set([...tags, ...changes])].filter((tag) => !tag.startsWith('-') && !changes.includes(`-${tag}`));
}

/** Whether it has each plain tag, and none of those with a minus. */
export function hasTags(tags: string[], wanted: string[]): boolean {
  return wanted.every((tag) => (tag.startsWith('-') ? !tags.includes(tag.slice(1)) : tags.includes(tag)));
}
