import { provideJavascriptUrlRunner } from '@/lib/browser/open/javascript-url.background';
import type { RunContext } from '@/lib/core/ex/command';
import { bookmarkletSource, toJavascriptSource } from '@/lib/core/ex/javascript';
import { fail } from '@/lib/core/i18n/errors';
import { service } from '@/lib/core/messaging/message.background';
import { awaitWithKeyRelease } from '@/lib/ui/prompt/prompt.background';
import { requireScriptsAllowed, resultTextOrFail, runInPageWorld } from './world.background';

/** Runs a `javascript:` URL in a tab's top frame, with that page's rights and no more. */
export async function runBookmarklet(url: string, context: Pick<RunContext, 'tab' | 'release'>): Promise<void> {
  if (import.meta.env.WITHOUT_USER_SCRIPTS) fail('script.bookmarkletNotInPackage');
  await requireScriptsAllowed(context.tab);
  resultTextOrFail(
    await awaitWithKeyRelease(
      context,
      runInPageWorld({ tab: context.tab, frameId: 0 }, toJavascriptSource(bookmarkletSource(url)), 'script'),
    ),
  );
}

export const javascriptUrls = service(() => provideJavascriptUrlRunner(runBookmarklet));
