import type { FunctionComponent } from 'preact';

/** One part of the options page, reached as `options.html#<id>`. */
export interface Section {
  kind: 'section';
  id: string;
  /** Its place in the menu, lowest first. */
  order: number;
  title: TextKey;
  intro: TextKey;
  /** Mounted on the first visit and then only hidden, so that what was typed into it stays. */
  View: FunctionComponent;
}

/** Declares a section. Exporting it from `options/sections/*.page.tsx` puts it on the page. */
export function section(declared: Omit<Section, 'kind'>): Section {
  return { kind: 'section', ...declared };
}
