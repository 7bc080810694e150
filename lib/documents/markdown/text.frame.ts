import { chunk } from '@/lib/core/frame/chunk';
import { fail } from '@/lib/core/i18n/errors';
import { rereadAsUtf8 } from './encoding';
import type { MarkdownSource } from './markdown.background';

export const markdownText = chunk('markdown', () => ({
  text(): Omit<MarkdownSource, 'url'> {
    const file = /html|xml/.test(document.contentType) ? null : document.querySelector('body > pre');
    const text = file ? rereadAsUtf8(file.textContent, document.characterSet) : document.body?.innerText;
    return text?.trim() ? { text, isFile: !!file } : fail('markdown.empty');
  },
}));

export type MarkdownChunk = typeof markdownText;
