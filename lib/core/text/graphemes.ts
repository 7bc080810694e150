let segmenter: Intl.Segmenter | undefined;

/** Splits text into the letters that a reader sees. The segmenter is made on first use, because that takes 20 ms. */
export const graphemesOf = (text: string): Intl.Segments => (segmenter ??= new Intl.Segmenter()).segment(text);
