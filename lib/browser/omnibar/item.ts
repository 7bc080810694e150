import type { Completion, Icon } from '@/lib/core/ex/completer';
import { protectText } from '@/lib/core/keys/protected-text';
import { addressOf, type MatchablePage, titleOf } from '@/lib/core/text/page-match';

export function toPageCompletion(page: MatchablePage, icon: Icon): Completion {
  const address = addressOf(page.url);
  const title = titleOf(page).trim();
  return { value: protectText(page.url), label: title || address, description: title && address, icon, final: true };
}
