import type { Completion, Icon } from '@/lib/core/ex/completer';
import { protect } from '@/lib/core/keys/literal';
import { addressOf, type Page, titleOf } from '@/lib/core/text/page-match';

export function toPageCompletion(page: Page, icon: Icon): Completion {
  const address = addressOf(page.url);
  const title = titleOf(page).trim();
  return { value: protect(page.url), label: title || address, description: title && address, icon, final: true };
}
