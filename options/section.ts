import type { FunctionComponent } from 'preact';
import type { FormsData } from './forms.page';

/** Something in a section that the page's search can find. */
export interface SectionEntry {
  title: string;
  /** Shown after the title, such as an option's name or an action's keys. Also searched. */
  code?: string;
  /** Other words for the title. Searched, but not shown. */
  synonyms?: string;
  /** Searched last, and not shown. */
  description?: string;
  /** The result leads to `#<section id>/<target>`. Without a target it leads to the section's top. */
  target?: string;
}

export interface SectionProps {
  /**
   * What follows `#<section id>/` in the address, or the id of the part that the address names. Empty otherwise, and
   * while another section is shown. If an element has this id, the page scrolls to it and focuses its first control.
   */
  target: string;
}

/** One part of the options page, reached as `options.html#<id>`. */
export interface OptionsSection {
  kind: 'section';
  id: string;
  /** The section's position in the menu, lowest first. */
  order: number;
  title: TextKey;
  intro: TextKey;
  /** Other words by which the search finds the section. */
  synonyms?: TextKey;
  /** `#<part id>` opens the section and scrolls to the element with that id. The search finds each part. */
  parts?: { id: string; title: TextKey; synonyms?: TextKey }[];
  /** What the search finds in the section, besides the section itself and its parts. */
  searchEntries?: (forms: FormsData) => SectionEntry[];
  /** Mounted on the first visit and afterwards only hidden, so that text typed into the section is kept. */
  View: FunctionComponent<SectionProps>;
}

/** Declares a section. Exporting it from `options/sections/*.page.tsx` puts it on the page. */
export function section(declared: Omit<OptionsSection, 'kind'>): OptionsSection {
  return { kind: 'section', ...declared };
}
