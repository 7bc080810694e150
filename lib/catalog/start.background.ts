import './declarations';
import { declarationsOfKind } from '@/lib/core/ex/registry';
import { type AnyMessage, serveMessages, type Service } from '@/lib/core/messaging/message.background';

const modules = import.meta.glob('../**/*.background.ts', { eager: true });

/** Adds all listeners synchronously, because the browser wakes a stopped worker only for listeners added that way. */
export function startBackground(): void {
  serveMessages(declarationsOfKind<AnyMessage>(modules, 'message'));
  for (const service of declarationsOfKind<Service>(modules, 'service')) service.start();
}
