import type { OptionsSection } from './section';

/** Returns the section and the target that a hash names: `<section id>`, `<section id>/<target>` or `<part id>`. */
export function resolveHash<Section extends Pick<OptionsSection, 'id' | 'parts'>>(
  sections: readonly Section[],
  hash: string,
): { section: Section | undefined; target: string } {
  const [id, ...rest] = hash.split('/');
  const named = sections.find((each) => each.id === id);
  if (named) return { section: named, target: rest.join('/') };
  const withPart = sections.find(({ parts }) => parts?.some((part) => part.id === hash));
  return withPart ? { section: withPart, target: hash } : { section: sections[0], target: '' };
}
