import { fail } from '@/lib/core/i18n/errors';
import { shortenForMessage } from '@/lib/core/text/shorten';

/*
 * No browser lets extensions read bookmark tags, and Chromium has no tags at all. Vimana stores tags at the end of the
 * title, as in "Vim tips #vim #todo", so the browser syncs, exports and searches them with the title.
 */

/** A tag starts with a letter, so the title "Issue #12" has no tag. */
const TAG = /^#\p{L}[^\s#,]*$/u;

interface TaggedTitle {
  name: string;
  tags: string[];
}

export function splitTitle(title: string): TaggedTitle {
  const words = title.split(' ');
  const start = words.findLastIndex((word) => !TAG.test(word)) + 1;
  return { name: words.slice(0, start).join(' '), tags: words.slice(start).map((word) => word.slice(1)) };
}

export function joinTitle({ name, tags }: TaggedTitle): string {
  return [name, ...tags.map((tag) => `#${tag}`)].filter(Boolean).join(' ');
}

/** Parses a list such as `a,b,-c`. A tag keeps its leading minus in the result. */
export function parseTags(text: string): string[] {
  const tags = text.split(',').flatMap((tag) => tag.trim().replace(/^(-?)#/, '$1') || []);
  for (const tag of tags)
    if (!TAG.test(`#${tag.replace(/^-/, '')}`)) fail('bookmark.badTag', { tag: shortenForMessage(tag) });
  return tags;
}

/** Applies `changes` to `tags`: `a` adds the tag, and `-a` removes it. */
export function changeTags(tags: string[], changes: string[]): string[] {
  return [...new Set([...tags, ...changes])].filter((tag) => !tag.startsWith('-') && !changes.includes(`-${tag}`));
}

/** Whether `tags` includes every plain tag in `wanted`, and no tag that `wanted` lists with a minus. */
export function hasTags(tags: string[], wanted: string[]): boolean {
  return wanted.every((tag) => (tag.startsWith('-') ? !tags.includes(tag.slice(1)) : tags.includes(tag)));
}
