import { bare } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { parseKeys } from '@/lib/core/keys/notation';

const ofTheEngine = { page: 'core', unrepeatable: true };

export const startinsert = command({ name: 'star[tinsert]', ...ofTheEngine });
export const stopinsert = command({ name: 'stopi[nsert]', ...ofTheEngine });
export const passthrough = command({ name: 'passthrough', ...ofTheEngine });
export const passnext = command({ name: 'passnext', count: true, ...ofTheEngine });
export const repeat = command({ name: 'repeat', count: true, ...ofTheEngine });

export const sendkeys = command({
  name: 'sendkeys',
  args: { keys: bare((text) => parseKeys(text).filter((step) => typeof step === 'string')) },
  page: 'typing',
});
