import { type ComponentChild, render, type VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { t } from '@/lib/core/i18n/text';
import { insist } from '@/lib/core/messaging/send';
import type { Index } from '@/lib/help/manual/entries';
import type { readHelp } from '@/lib/help/manual/help.background';
import { readable } from '@/lib/help/manual/words';
import { SiteAccess } from '@/lib/ui/pages/access.page';
import { CONFIG_KEYS, useLive } from '@/lib/ui/pages/hooks.page';

/** What each `{name}` in a step's text stands for: the start of a mapping's right side. */
const ACTIONS: Record<string, string> = {
  down: 'scroll down',
  up: 'scroll up',
  top: 'scroll top',
  hint: 'hint',
  field: 'focusinput',
  find: 'find',
  open: 'open',
  back: 'back',
  next: 'tabnext',
  previous: 'tabprevious',
  close: 'tabclose',
  keys: 'listkeys',
};

const field = (): HTMLInputElement | null => document.querySelector('#name');
let hinted = false;

/** Each step ends when the page shows that the user has done it, by whatever keys. */
const STEPS = {
  scroll: () => scrollY >= 120,
  top: () => scrollY === 0,
  hint: () => hinted,
  field: () => !!field()?.value && document.activeElement !== field(),
  find: () => getSelection()?.anchorNode?.parentElement?.id === 'treasure',
  command: () => getComputedStyle(document.documentElement).colorScheme !== 'light dark',
};
const NAMES = Object.keys(STEPS) as (keyof typeof STEPS)[];

/** The user's own key for an action or, where there is none, the command to type. */
function keyFor(line: string, { keys }: Index): string {
  const spellings = [`<Cmd>${line}<CR>`, `:${line}<Space>`];
  const found = keys.filter(({ mode, action }) => mode === 'n' && spellings.includes(action)).map((key) => key.keys);
  return readable(found.sort((a, b) => a.length - b.length)[0] ?? `:${line}<CR>`);
}

/** A text in which each `{action}` and each `` `key` `` is drawn as a key. */
function withKeys(key: TextKey, index: Index): ComponentChild[] {
  return t(key)
    .split(/(\{\w+\}|`[^`]+`)/)
    .map((part, place) => {
      if (place % 2 === 0) return part;
      const inner = part.slice(1, -1);
      return <kbd>{part.startsWith('{') ? keyFor(ACTIONS[inner] ?? inner, index) : inner}</kbd>;
    });
}

function Finish({ index }: { index: Index }): VNode {
  return (
    <>
      <h2>{t('tutorial.done')}</h2>
      <ul>
        {(['open', 'tabs', 'keys', 'limits'] as const).map((name) => (
          <li>{withKeys(`tutorial.more.${name}`, index)}</li>
        ))}
      </ul>
    </>
  );
}

function Coach({ index }: { index: Index }): VNode {
  const [step, setStep] = useState(0);
  const name = NAMES[step];
  useEffect(() => {
    if (!name) return undefined;
    // Neither a selection in a closed mode nor a change of theme has an event to wait for.
    const timer = setInterval(() => STEPS[name]() && setStep(step + 1), 100);
    return () => clearInterval(timer);
  }, [step]);
  return (
    <section class="card coach" data-step={name ?? 'done'}>
      <progress max={NAMES.length} value={step} aria-label={t('tutorial.progress')} />
      <div aria-live="polite">
        {name ? (
          <>
            <h2>{`${step + 1}/${NAMES.length} · ${t(`tutorial.${name}.title`)}`}</h2>
            <p>{withKeys(`tutorial.${name}.text`, index)}</p>
          </>
        ) : (
          <Finish index={index} />
        )}
      </div>
      {name && (
        <button class="quiet" onClick={() => setStep(step + 1)}>
          {t('tutorial.skip')}
        </button>
      )}
    </section>
  );
}

function Tutorial(): VNode | null {
  const index = useLive(() => insist<typeof readHelp>('help.read', null), CONFIG_KEYS)?.index;
  const [flying, setFlying] = useState(false);
  if (!index) return null;
  return (
    <main class="tutorial">
      <h1>{t('tutorial.title')}</h1>
      <p class="muted">
        {t('tutorial.intro')} <a href="/options.html#import">{t('tutorial.import')}</a>
      </p>
      <SiteAccess />
      <Coach index={index} />
      <div class="bar">
        <button id="fly" class="primary" onClick={() => setFlying((hinted = true))}>
          {t('tutorial.button')}
        </button>
        <input id="name" aria-label={t('tutorial.name')} placeholder={t('tutorial.name')} autocomplete="off" />
        <a href="/help.html">{t('help.link')}</a>
        <a href="/options.html">{t('options.title')}</a>
      </div>
      <div class={flying ? 'sky flying' : 'sky'}>
        <img src="/icon/128.png" alt="" />
        <p id="treasure">{t('tutorial.treasure')}</p>
      </div>
    </main>
  );
}

export function showTutorial(): void {
  document.title = t('tutorial.title');
  render(<Tutorial />, document.body);
}
