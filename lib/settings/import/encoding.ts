import { fail } from '@/lib/core/i18n/errors';
import { decodeText } from '@/lib/core/rc/decode';

/** The legacy code pages that are told apart. Where several fit equally well, the first counts. */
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

/** Signs of the right code page, and of a wrong one, with their weight for each byte that they stand for. */
const SIGNS: [RegExp, number][] = [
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
    // Unless it is streaming, Node 20 takes windows-1252 for Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function likelihood(text: string): number {
  return SIGNS.reduce((sum, [sign, weight]) => sum + (text.match(sign)?.length ?? 0) * weight, 0);
}

/** A file's text. `assumed` names the code page if it is not Unicode and none was chosen. */
export function decodeFile(bytes: Uint8Array, chosen?: string): { text: string; assumed?: string } {
  if (chosen) return { text: decodeAs(bytes, chosen) ?? fail('import.notIn', { encoding: chosen }) };
  try {
    return { text: decodeText(bytes) };
  } catch (error) {
    // A file that is UTF-16, or UTF-8 but for a few bytes, is damaged rather than in a code page.
    const letters = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes).replace(/[\0-\x7f]/g, '');
    const sound = letters.replaceAll('\ufffd', '').length;
    if (bytes.includes(0) || letters.startsWith('\ufeff') || sound > 0.75 * letters.length) throw error;
    const readings = CODE_PAGES.flatMap((assumed) => {
      const text = decodeAs(bytes, assumed);
      return text === undefined ? [] : [{ text, assumed, score: likelihood(text) }];
    });
    return readings.reduce((best, reading) => (reading.score > best.score ? reading : best));
  }
}
