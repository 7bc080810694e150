import { unquotedWord } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { parseKeys } from '@/lib/core/keys/notation';

const keyEngineCommand = { page: 'core', unrepeatable: true };

export const startinsert = command({ name: 'star[tinsert]', ...keyEngineCommand });
export const stopinsert = command({ name: 'stopi[nsert]', ...keyEngineCommand });
export const passthrough = command({ name: 'passthrough', ...keyEngineCommand });
export const passnext = command({ name: 'passnext', count: true, ...keyEngineCommand });
export const repeat = command({ name: 'repeat', count: true, ...keyEngineCommand });

export const sendkeys = command({
  name: 'sendkeys',
  args: { keys: unquotedWord((text) => parseKeys(text).filter((step) => typeof step === 'string')) },
  page: 'typing',
});
