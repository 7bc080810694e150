import { AddressResolver, type OpenDestination } from '@/lib/browser/open/resolve';
import { isStartPage } from '@/lib/browser/tabs/start-url';
import { completer, type CompletionRequest, type Completions, withoutRows } from '@/lib/core/ex/completer';
import { messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { queryOf } from '@/lib/core/text/page-match';
import { maxitems } from '@/lib/ui/completion/completion.commands';
import { complete } from './options.commands';
import { mergeEvenly, SourceRunner } from './source-runner';
import { findAddressSource } from './sources.background';

/**
 * To avoid flicker, a list that replaces another list waits this long for all its sources. The first list after the
 * command line opens does not wait.
 */
const FULL_LIST_WAIT_MS = 30;
let lastOpening: number | undefined;

function describeDestination({ url, terms, keyword }: OpenDestination, resolver: AddressResolver): string {
  if (terms === undefined) return t('omnibar.opens', { url });
  if (!keyword) return t('omnibar.searches', { terms });
  return t('omnibar.searchesWith', { terms, engine: resolver.engine(keyword)?.description ?? keyword });
}

/** Describes what pressing Enter would do with the current text. */
function describeEnterAction(text: string, resolver: AddressResolver): string | undefined {
  try {
    return (
      resolver
        .resolveAll(text)
        .map((destination) => describeDestination(destination, resolver))
        .join(' · ') || undefined
    );
  } catch (error) {
    return messageOf(error);
  }
}

/** Completes the last address in the text. `letters` selects the sources, as in the option 'complete'. */
export function completeFromSources(
  letters: string,
  request: CompletionRequest,
  { opens = true } = {},
): Promise<Completions> {
  const { config, tab, caseRule, signal } = request;
  const resolver = new AddressResolver(config, tab.url);
  const { text = '', start: offset = 0 } = resolver.split(request.text).at(-1) ?? {};
  const words = queryOf(resolver.keywordOf(text)?.terms || text.replace(/^\?/, ''), caseRule);
  const limit = config.option(maxitems, tab.url);
  const sources = [...letters].flatMap(
    (letter) => findAddressSource(letter)?.({ ...request, text, words, limit, resolver }) ?? [],
  );
  const runner = new SourceRunner(sources, signal, request.opening === lastOpening ? FULL_LIST_WAIT_MS : 0);
  lastOpening = request.opening;
  const hint = opens ? describeEnterAction(request.text, resolver) : undefined;

  async function more(): Promise<Completions> {
    await runner.waitForResults();
    return {
      items: mergeEvenly(runner.lists, limit, ({ value }) => value),
      matched: true,
      offset,
      words,
      hint: runner.failure ? messageOf(runner.failure) : hint,
      more: runner.done ? undefined : more,
    };
  }
  return opens ? more() : more().then(withoutRows);
}

const sourceLettersFor = ({ config, tab }: CompletionRequest): string => config.option(complete, tab.url);

export const completeAddress = completer('url', (request) => {
  const letters = sourceLettersFor(request);
  const showsRecentPages = !request.text && isStartPage(request.tab.url) && letters.includes('h');
  return completeFromSources(showsRecentPages ? 'r' : `p${letters}`, request);
});

/** Completes the argument of a command that takes a page's address but not a search. */
export function completePage(request: CompletionRequest): Promise<Completions> {
  return completeFromSources(sourceLettersFor(request).replace(/s/gi, ''), request, { opens: false });
}
