import type { Configuring } from '@/lib/ex/command';
import { fail } from '@/lib/i18n/errors';

/** For the commands whose effect cannot be limited to a site. */
export function refuseSite({ modifiers }: Configuring<unknown>, command: string): void {
  if (modifiers.site) fail('site.notScoped', { command });
}
