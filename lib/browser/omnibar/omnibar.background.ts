import { type Destination, Resolver } from '@/lib/browser/open/resolve';
import { completer, type CompletionRequest, type Completions } from '@/lib/core/ex/completer';
import { messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { queryOf } from '@/lib/core/text/page-match';
import { maxitems } from '@/lib/ui/completion/completion.commands';
import { Gathering, share } from './gather';
import { complete } from './options.commands';
import { addressSource } from './sources.background';

/** A list that replaces another waits this long to be whole, so as not to flicker. The first shows as it comes. */
const PATIENCE = 30;
let lastOpening: number | undefined;

function describe({ url, terms, keyword }: Destination, resolver: Resolver): string {
  if (terms === undefined) return t('omnibar.opens', { url });
  if (!keyword) return t('omnibar.searches', { terms });
  return t('omnibar.searchesWith', { terms, engine: resolver.engine(keyword)?.description ?? keyword });
}

/** What Enter would do with the text as it stands. */
function hintFor(text: string, resolver: Resolver): string | undefined {
  try {
    return (
      resolver
        .resolveAll(text)
        .map((destination) => describe(destination, resolver))
        .join(' · ') || undefined
    );
  } catch (error) {
    return messageOf(error);
  }
}

/** Completes the last of the addresses in the text, from the sources with these letters. */
export function completeFrom(letters: string, request: CompletionRequest, { opens = true } = {}): Promise<Completions> {
  const { config, tab, caseRule, signal } = request;
  const resolver = new Resolver(config, tab.url);
  const { text = '', start: offset = 0 } = resolver.split(request.text).at(-1) ?? {};
  const words = queryOf(resolver.keywordOf(text)?.terms || text.replace(/^\?/, ''), caseRule);
  const limit = config.option(maxitems, tab.url);
  const sources = [...letters].flatMap(
    (letter) => addressSource(letter)?.({ ...request, text, words, limit, resolver }) ?? [],
  );
  const gathering = new Gathering(sources, signal, request.opening === lastOpening ? PATIENCE : 0);
  lastOpening = request.opening;
  const hint = opens ? hintFor(request.text, resolver) : undefined;

  async function more(): Promise<Completions> {
    await gathering.advance();
    return {
      items: share(gathering.lists, limit, ({ value }) => value),
      matched: true,
      offset,
      words,
      hint: gathering.failure ? messageOf(gathering.failure) : hint,
      more: gathering.done ? undefined : more,
    };
  }
  return more();
}

const lettersFor = ({ config, tab }: CompletionRequest): string => config.option(complete, tab.url);

export const completeAddress = completer('url', (request) => completeFrom(lettersFor(request), request));

/** For a command that takes the address of a page, and no search. */
export function completePage(request: CompletionRequest): Promise<Completions> {
  return completeFrom(lettersFor(request).replace(/s/gi, ''), request, { opens: false });
}
