import type { Completion, Icon } from '@/lib/ex/completer';
import { protect } from '@/lib/keys/literal';
import { addressOf, type Page, titleOf } from './match';

export function pageItem(page: Page, icon: Icon): Completion {
  const address = addressOf(page.url);
  const title = titleOf(page).trim();
  return { value: protect(page.url), label: title || address, description: title && address, icon, final: true };
}
