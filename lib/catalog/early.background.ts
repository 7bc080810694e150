import { readDigest } from '@/lib/config/digest.background';
import { declared, register } from '@/lib/ex/registry';
import { type AnyMessage, serve } from '@/lib/messaging/message.background';
import { loadLater, makeWhole } from '@/lib/messaging/stage.background';
import { sleep } from '@/lib/messaging/timing';
import { wakeForServices } from './waking.background';

/** The services start by then, even if nothing has needed them. */
const LATEST = 1000;

const modules = import.meta.glob(
  [
    '../completion/complete.background.ts',
    '../ex/repeat.background.ts',
    '../messaging/frames.background.ts',
    '../overlay/{call,history}.background.ts',
    '../themes/theme.background.ts',
  ],
  { eager: true },
);

/**
 * Firefox's build starts here instead of in `start.background.ts`. This much of the worker is enough to open the command
 * line and complete an address, which so need not wait for the rest to be compiled.
 */
export function startBackground(): void {
  loadLater(async () => (await import('./start.background')).startBackground());
  register(import.meta.glob('../open/open.commands.ts', { eager: true }));
  serve(declared<AnyMessage>(modules, 'message'));
  wakeForServices();
  void readDigest()
    .then((found) => found && sleep(LATEST))
    .finally(() => void makeWhole());
}
