import { render, type VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import type { OutputOf } from '@/lib/core/messaging/message.background';
import { sendAndForget, sendWithRetry } from '@/lib/core/messaging/send';
import type { answerReview, fetchForReview } from '@/lib/language/commands/review.background';
import { useAttempt } from '@/lib/ui/pages/hooks.page';
import { AttemptStatus } from '@/lib/ui/pages/layout.page';
import '../options.css';
import { Diff } from '../ui/diff.page';
import './review.css';
import { withHiddenCharactersShown } from './visible-text';

type FetchedScript = OutputOf<typeof fetchForReview>;

const refuse = (url: string): void => sendAndForget<typeof answerReview>('review.answer', { url });

function ScriptText({ text, saved }: FetchedScript): VNode {
  const shown = withHiddenCharactersShown(text);
  return (
    <>
      {saved !== undefined && (
        <>
          <h2>{t('review.changes')}</h2>
          <Diff before={withHiddenCharactersShown(saved)} after={shown} />
        </>
      )}
      <h2>{t('review.text')}</h2>
      <pre id="script">{shown}</pre>
    </>
  );
}

function ScriptReview({ url }: { url: string }): VNode {
  const [script, setScript] = useState<FetchedScript>();
  const [outcome, attempt] = useAttempt();
  useEffect(() => void attempt(() => sendWithRetry<typeof fetchForReview>('review.fetch', url).then(setScript)), []);
  function save({ isTrusted, currentTarget }: MouseEvent): void {
    void attempt(async () => {
      // A script can play keys, so without this check one script could agree to the next.
      if (!isTrusted) {
        (currentTarget as HTMLElement).focus();
        fail('review.confirmByKey');
      }
      await sendWithRetry<typeof answerReview>('review.answer', { url, text: script?.text });
    });
  }
  return (
    <main class="review">
      <h1>{t('review.title')}</h1>
      <p class="address">{url}</p>
      <p>{t('review.intro')}</p>
      <div class="bar">
        <button id="save" class="primary" disabled={!script} onClick={save}>
          {t(script?.saved === undefined ? 'review.save' : 'review.replace')}
        </button>
        <button onClick={() => refuse(url)}>{t('permission.refuse')}</button>
        <AttemptStatus outcome={outcome ?? { text: t('review.fetching'), failed: false }} />
      </div>
      {script && <ScriptText {...script} />}
    </main>
  );
}

/** Shows the page on which the user reads a script from the web, and may save it as their own. */
export function showScriptReview(): void {
  const url = new URLSearchParams(location.search).get('url') ?? '';
  document.title = t('review.title');
  addEventListener('keydown', ({ key }) => {
    if (key === 'Escape') refuse(url);
  });
  render(<ScriptReview url={url} />, document.body.appendChild(document.createElement('div')));
}
