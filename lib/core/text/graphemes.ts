let segmenter: Intl.Segmenter | undefined;

/** Splits text into the letters that a reader sees. The first segmenter takes 20 ms to make, so it waits for its use. */
export const graphemesOf = (text: string): Intl.Segments => (segmenter ??= new Intl.Segmenter()).segment(text);
