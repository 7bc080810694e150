import * as z from 'zod/mini';
import { message, type Message } from '@/lib/core/messaging/message.background';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { store } from '@/lib/core/storage/store.background';

interface Handover<Viewer extends string, T> {
  handOver: (content: T, tab: Tab) => Promise<unknown>;
  take: Message<`${Viewer}.take`, z.ZodMiniString<string>, Promise<T | null>>;
}

/** Stores what was read from a page while a viewer loads. The viewer takes it with the message `<viewer>.take`. */
export function createHandover<const Viewer extends string, T extends { url: string }>(
  viewer: Viewer,
  schema: z.ZodMiniType<T>,
): Handover<Viewer, T> {
  const waiting = store<T | null>({
    key: `${viewer}.waiting`,
    area: 'session',
    schema: z.nullable(schema),
    initial: null,
  });
  return {
    handOver: (content, tab) => waiting.for(tab).write(content),
    take: message({
      name: `${viewer}.take`,
      from: 'pages',
      input: z.string(),
      async handle(url, { tab }) {
        const found = await waiting.for(tab).read();
        if (found?.url !== url) return null;
        await waiting.for(tab).write(null);
        return found;
      },
    }),
  };
}
