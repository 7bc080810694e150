import type { ComponentChild, VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { t } from '@/lib/core/i18n/text';
import { sendAndForget } from '@/lib/core/messaging/send';
import { STEP_NAMES, type StepName, STEPS } from './steps.page';
import { type TutorialTabs, useTutorialTabs } from './tabs.page';
import type { saveProgress, TutorialProgress } from './tutorial.background';

const CHECK_INTERVAL_MS = 100;

/** The user's keys, by the name of the placeholder that stands for them. */
type TaughtKeys = Record<string, string>;

/** Renders a locale text. `{action}` becomes the user's key, `` `Esc` `` a key, and `*words*` text to type. */
function renderInstruction(key: TextKey, keys: TaughtKeys): ComponentChild[] {
  return t(key)
    .split(/(\{\w+\}|`[^`]+`|\*[^*]+\*)/)
    .map((part, position) => {
      if (position % 2 === 0) return part;
      const inner = part.slice(1, -1);
      // The style sheet draws these words. As text of the page, they would be the first match of the search for them.
      if (part.startsWith('*')) return <samp data-text={inner} />;
      return <kbd>{part.startsWith('{') ? keys[inner] : inner}</kbd>;
    });
}

function goToStep(index: number, began: TutorialTabs | undefined): void {
  sendAndForget<typeof saveProgress>('tutorial.save', { step: STEP_NAMES[index] ?? 'done', began });
}

/** Goes on to the next step once the user has done this one. Only the tab in front checks. */
function useStepCheck(
  name: StepName | undefined,
  began: TutorialTabs | undefined,
  tabs: TutorialTabs | undefined,
): void {
  useEffect(() => {
    if (name && tabs) STEPS[name].prepare?.();
  }, [name, !tabs]);
  useEffect(() => {
    if (!name || !tabs) return undefined;
    // The check is polled, because no event tells that a field was left with Escape.
    const timer = setInterval(() => {
      if (!STEPS[name].isDone(tabs, began ?? tabs)) return;
      clearInterval(timer);
      goToStep(STEP_NAMES.indexOf(name) + 1, tabs);
    }, CHECK_INTERVAL_MS);
    return () => clearInterval(timer);
  }, [name, tabs?.tabId, tabs?.tabCount]);
}

function Summary({ keys }: { keys: TaughtKeys }): VNode {
  return (
    <>
      <h2>{t('tutorial.done')}</h2>
      {(['keys', 'command', 'limits'] as const).map((name) => (
        <p>{renderInstruction(`tutorial.more.${name}`, keys)}</p>
      ))}
    </>
  );
}

function StepList({ current }: { current: number }): VNode {
  return (
    <ol>
      {STEP_NAMES.map((name, index) => (
        <li class={index < current ? 'passed' : undefined} aria-current={index === current ? 'step' : undefined}>
          {t(`tutorial.${name}.title`)}
        </li>
      ))}
    </ol>
  );
}

/** The panel beside the practice site, which says what to do next. */
export function Coach({ progress, keys }: { progress: TutorialProgress; keys: TaughtKeys }): VNode {
  const tabs = useTutorialTabs();
  const name = STEP_NAMES.find((each) => each === progress.step);
  const index = name ? STEP_NAMES.indexOf(name) : STEP_NAMES.length;
  useStepCheck(name, progress.began, tabs);

  function startAgain(): void {
    history.replaceState(null, '', location.pathname);
    dispatchEvent(new Event('hashchange'));
    scrollTo(0, 0);
    goToStep(0, tabs);
  }

  return (
    <aside class="coach" data-step={name ?? 'done'} aria-label={t('tutorial.link')}>
      <header>
        <img src="/icon/32.png" alt="" width="24" height="24" />
        <strong>{t('tutorial.title')}</strong>
      </header>
      <div class="position">
        <span>
          {name ? t('tutorial.position', { step: index + 1, total: STEP_NAMES.length }) : t('tutorial.finished')}
        </span>
        <button class="quiet" onClick={name ? () => goToStep(index + 1, tabs) : startAgain}>
          {t(name ? 'tutorial.skip' : 'tutorial.again')}
        </button>
        <progress max={STEP_NAMES.length} value={index} aria-label={t('tutorial.progress')} />
      </div>
      <div class="instruction" aria-live="polite">
        {name ? (
          <>
            <h2>{t(`tutorial.${name}.title`)}</h2>
            <p>{renderInstruction(`tutorial.${name}.text`, keys)}</p>
          </>
        ) : (
          <Summary keys={keys} />
        )}
      </div>
      {name && <StepList current={index} />}
      <footer>
        <a href="/options.html#import">{t('tutorial.import')}</a>
        <a href="/options.html">{t('options.title')}</a>
        <a href="/help.html">{t('help.link')}</a>
      </footer>
    </aside>
  );
}
