import type { Completion, CompletionRequest, Completions } from '@/lib/core/ex/completer';
import { protectText } from '@/lib/core/keys/protected-text';
import { inFrame } from '@/lib/core/messaging/frames.background';
import { addFuzzyMatches } from '@/lib/ui/picker/fuzzy';
import { pickerList } from '@/lib/ui/picker/lists';
import { type Heading, matchingHeadings } from './headings';
import type { OutlineChunk } from './outline.frame';

function toItem({ name, depth }: Heading): Completion {
  const value = protectText(name);
  return {
    value,
    label: '\u2003'.repeat(2 * depth) + name,
    final: true,
    row: { list: 'headings', id: name, line: `outline ${value}`, verb: 'jump', actions: [], text: name },
  };
}

/** The heading that has the typed name, those that have its words, and then fuzzy matches. The id of a row is its name. */
export function searchHeadings(
  headings: Heading[],
  { text, caseRule }: Pick<CompletionRequest, 'text' | 'caseRule'>,
): Completion[] {
  const exact = new Set([...headings.filter(({ name }) => name === text), ...matchingHeadings(headings, text)]);
  return addFuzzyMatches([...exact].map(toItem), headings.map(toItem), text, caseRule);
}

export const headingList = pickerList({
  name: 'headings',
  async find(request): Promise<Completions> {
    const headings = await inFrame<OutlineChunk>('outline', request.tab.id)
      .headings()
      .catch(() => []);
    return { items: searchHeadings(headings, request), matched: true };
  },
});
