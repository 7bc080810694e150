import { t } from '@/lib/core/i18n/text';
import type { FormsData } from '../forms.page';
import type { OptionsSection, SectionEntry } from '../section';

interface LinkedEntry extends SectionEntry {
  href: string;
  /** The title of the section that holds the entry. Empty for a section itself. */
  place: string;
  weight: number;
}

/** A section or a part goes ahead of what is in it, and long lists go behind the sections that have few settings. */
const HEADING_WEIGHT = 1.15;
const LONG_LIST_WEIGHT = 0.7;
const LONG_LIST_LENGTH = 50;

/** Everything that the search can find: each section, its parts and its entries. */
export function collectEntries(sections: readonly OptionsSection[], forms: FormsData): LinkedEntry[] {
  return sections.flatMap(({ id, title, intro, synonyms, parts = [], searchEntries }) => {
    const place = t(title);
    const entries = searchEntries?.(forms) ?? [];
    const weight = entries.length > LONG_LIST_LENGTH ? LONG_LIST_WEIGHT : 1;
    return [
      {
        title: place,
        synonyms: synonyms && t(synonyms),
        description: t(intro),
        href: `#${id}`,
        place: '',
        weight: HEADING_WEIGHT,
      },
      ...parts.map((part) => ({
        title: t(part.title),
        synonyms: part.synonyms && t(part.synonyms),
        href: `#${part.id}`,
        place,
        weight: HEADING_WEIGHT,
      })),
      ...entries.map((entry) => ({
        ...entry,
        href: entry.target ? `#${id}/${encodeURIComponent(entry.target)}` : `#${id}`,
        place,
        weight,
      })),
    ];
  });
}
