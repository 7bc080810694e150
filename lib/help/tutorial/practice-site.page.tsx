import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { t } from '@/lib/core/i18n/text';
import { useHash } from '@/lib/ui/pages/hooks.page';
import { GuidePicture } from './pictures.page';
import { type GuideName, GUIDES } from './practice-pages';

function FrontPage(): VNode {
  return (
    <>
      <h1>{t('practice.headline')}</h1>
      <p class="lead">{t('practice.lead')}</p>
      {GUIDES.map((name) => (
        <article class="teaser">
          <GuidePicture name={name} />
          <div>
            <h2>
              <a href={`#${name}`}>{t(`practice.${name}.title`)}</a>
            </h2>
            <p>{t(`practice.${name}.lead`)}</p>
          </div>
        </article>
      ))}
    </>
  );
}

function Guide({ name }: { name: GuideName }): VNode {
  return (
    <article>
      <h1>{t(`practice.${name}.title`)}</h1>
      <p class="lead">{t(`practice.${name}.lead`)}</p>
      <GuidePicture name={name} />
      {(['first', 'second', 'third'] as const).map((part) => (
        <section>
          <h2>{t(`practice.${name}.${part}`)}</h2>
          <p>{t(`practice.${name}.${part}.text`)}</p>
        </section>
      ))}
    </article>
  );
}

/** A small site to practise on. Its pages differ by the address's `#`, so each has an entry in the tab's history. */
export function PracticeSite(): VNode {
  const hash = useHash();
  const guide = GUIDES.find((name) => name === hash);
  useEffect(() => {
    document.title = guide ? `${t(`practice.${guide}.title`)} - ${t('practice.name')}` : t('tutorial.title');
    scrollTo(0, 0);
  }, [guide]);
  return (
    <div class="practice">
      <header>
        <a class="name" href="#">
          {t('practice.name')}
        </a>
        <nav>
          {GUIDES.map((name) => (
            <a href={`#${name}`} aria-current={name === guide ? 'page' : undefined}>
              {t(`practice.${name}.title`)}
            </a>
          ))}
        </nav>
      </header>
      <main>{guide ? <Guide name={guide} /> : <FrontPage />}</main>
      <footer>
        <h2>{t('practice.tip')}</h2>
        <p id="tip">{t('practice.tip.text')}</p>
        <label>
          {t('practice.note')}
          <input id="note" autocomplete="off" />
        </label>
        <small>{t('practice.about')}</small>
      </footer>
    </div>
  );
}
