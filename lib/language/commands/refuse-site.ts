import type { ConfigureContext } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';

/** Fails if the command runs under `:site`. Used by commands whose effect cannot be limited to a site. */
export function refuseSite({ modifiers }: ConfigureContext<unknown>, command: string): void {
  if (modifiers.site) fail('site.notScoped', { command });
}
