import type { FunctionComponent } from 'preact';

/** One part of the options page, reached as `options.html#<id>`. */
export interface OptionsSection {
  kind: 'section';
  id: string;
  /** The section's position in the menu, lowest first. */
  order: number;
  title: TextKey;
  intro: TextKey;
  /** Mounted on the first visit and afterwards only hidden, so that text typed into the section is kept. */
  View: FunctionComponent;
}

/** Declares a section. Exporting it from `options/sections/*.page.tsx` puts it on the page. */
export function section(declared: Omit<OptionsSection, 'kind'>): OptionsSection {
  return { kind: 'section', ...declared };
}
