import './declarations';
import { declared } from '@/lib/core/ex/registry';
import { type AnyMessage, serve, type Service } from '@/lib/core/messaging/message.background';

const modules = import.meta.glob('../**/*.background.ts', { eager: true });

/** Listeners are added in the first turn, or a stopped worker would not be woken for them. */
export function startBackground(): void {
  serve(declared<AnyMessage>(modules, 'message'));
  for (const service of declared<Service>(modules, 'service')) service.start();
}
