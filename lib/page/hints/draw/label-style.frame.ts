import { cssFontFamily } from './font-family';

/** The font and the dimensions of labels, in pixels. Measuring a label's element instead would force a layout. */
export interface LabelStyle {
  /** A value for the CSS property `font`, with the line height. */
  font: string;
  height: number;
  widthOf(text: string): number;
}

/** In relation to the font's size. */
const HEIGHT_RATIO = 14 / 11;
const PADDING_RATIO = 5 / 11;
const MONOSPACE_LETTER_RATIO = 6.7 / 11;
const BORDERS_PX = 2;
const MONOSPACE = "Menlo, Consolas, 'DejaVu Sans Mono', monospace";
const WIDE_LETTERS = /[\u1100-\uffff]/g;

/** Returns a function that measures text in a font. The browser is asked once for each letter. */
export function createTextMeasurer(font: string): (text: string) => number {
  const context = Object.assign(new OffscreenCanvas(1, 1).getContext('2d')!, { font });
  const widths = new Map<string, number>();
  return (text) =>
    [...text].reduce((sum, letter) => {
      if (!widths.has(letter)) widths.set(letter, context.measureText(letter).width);
      return sum + widths.get(letter)!;
    }, 0);
}

/** The style for these values of 'hintsize' and 'hintfont'. */
export function labelStyle(size: number, fontNames: string): LabelStyle {
  const height = Math.round(size * HEIGHT_RATIO);
  const family = fontNames ? cssFontFamily(fontNames, MONOSPACE) : MONOSPACE;
  const font = `bold ${size}px/${height - BORDERS_PX}px ${family}`;
  const padding = Math.round(size * PADDING_RATIO);
  const measure = fontNames
    ? createTextMeasurer(font)
    : (text: string): number => (text.length + (text.match(WIDE_LETTERS)?.length ?? 0)) * size * MONOSPACE_LETTER_RATIO;
  return { font, height, widthOf: (text) => Math.ceil(measure(text)) + padding };
}
