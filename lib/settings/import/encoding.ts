import { fail } from '@/lib/core/i18n/errors';
import { decodeText } from '@/lib/core/rc/decode';

/** The legacy code pages that can be detected. If several fit equally well, the first is chosen. */
export const CODE_PAGES = [
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'koi8-r',
  'shift_jis',
  'euc-jp',
  'euc-kr',
  'gbk',
  'big5',
];

/**
 * Patterns that suggest the right code page (positive weight) or a wrong one (negative weight). Each weight accounts
 * for the number of bytes that a match stands for.
 */
const CODE_PAGE_CLUES: [RegExp, number][] = [
  [/[\u3041-\u30ff]/g, 4],
  [/[的一是不了在用使设設置页頁键鍵签籤标標索搜开開关關闭閉动動打定快捷]/g, 2],
  [/[이다는을를에의로기가하사용설정키탭색검]/g, 2],
  [/[\u4e00-\u9fff\uac00-\ud7a3]/g, 1.5],
  [/(?<=[a-z])[\u4e00-\u9fff\uac00-\ud7a3]|[\u4e00-\u9fff\uac00-\ud7a3](?=[a-z])/gi, -2],
  [/(?<![a-zA-Z])[а-яё](?![a-zA-Z])/g, 0.9],
  [/[оеаинт]/g, 0.3],
  [/[а-я][А-Я]/g, -2],
  [/(?<![\u00c0-\u017f]{2})(?![×÷])[\u00c0-\u017f](?![\u00c0-\u017f]{2})/g, 0.95],
  [/(?<=[a-z])[\u00c0-\u017f]|[\u00c0-\u017f](?=[a-z])/gi, 0.3],
  [/[«»‹›€“”’–—§°]/g, 0.9],
  [/[\u00c0-\u017f]{3}|[a-z][¹³¼½¾¿øìŕň][a-z]/g, -0.6],
  [/[\u0080-\u009f\ue000-\uf8ff\uff61-\uff9f\u2500-\u25a0]/g, -2],
];

function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Without `stream`, Node 20 decodes windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function scoreDecoding(text: string): number {
  return CODE_PAGE_CLUES.reduce((sum, [pattern, weight]) => sum + (text.match(pattern)?.length ?? 0) * weight, 0);
}

/** Decodes a file. If the file is not Unicode and no encoding was chosen, `assumed` names the guessed code page. */
export function decodeFile(bytes: Uint8Array, chosen?: string): { text: string; assumed?: string } {
  if (chosen) return { text: decodeAs(bytes, chosen) ?? fail('import.notIn', { encoding: chosen }) };
  try {
    return { text: decodeText(bytes) };
  } catch (error) {
    // A file that looks like UTF-16, or is valid UTF-8 except for a few bytes, is damaged and not in a code page.
    const nonAscii = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes).replace(/[\0-\x7f]/g, '');
    const validCount = nonAscii.replaceAll('\ufffd', '').length;
    if (bytes.includes(0) || nonAscii.startsWith('\ufeff') || validCount > 0.75 * nonAscii.length) throw error;
    const candidates = CODE_PAGES.flatMap((assumed) => {
      const text = decodeAs(bytes, assumed);
      return text === undefined ? [] : [{ text, assumed, score: scoreDecoding(text) }];
    });
    return candidates.reduce((best, candidate) => (candidate.score > best.score ? candidate : best));
  }
}
