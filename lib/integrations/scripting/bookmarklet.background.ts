import { provideJavascriptUrlRunner } from '@/lib/browser/open/javascript-url.background';
import type { Context } from '@/lib/core/ex/command';
import { bookmarkletSource, sourceOf } from '@/lib/core/ex/javascript';
import { service } from '@/lib/core/messaging/message.background';
import { patiently } from '@/lib/ui/prompt/prompt.background';
import { requireScriptsAllowed, runInPageWorld, resultTextOrFail } from './world.background';

/** Runs a `javascript:` URL in a tab's top frame, with that page's rights and no more. */
export async function runBookmarklet(url: string, context: Pick<Context, 'tab' | 'release'>): Promise<void> {
  await requireScriptsAllowed(context.tab);
  resultTextOrFail(
    await patiently(
      context,
      runInPageWorld({ tab: context.tab, frameId: 0 }, sourceOf(bookmarkletSource(url)), 'script'),
    ),
  );
}

export const javascriptUrls = service(() => provideJavascriptUrlRunner(runBookmarklet));
