import type { VNode } from 'preact';
import { t } from '@/lib/core/i18n/text';
import { labelStyle } from '@/lib/page/hints/draw/label-style.frame';

/**
 * A picture of hint labels, find's matches and the command line, in the user's theme. Its classes are those of the real
 * things, so that `:highlight` styles it too.
 */
export function Sample({ size, font, letters }: { size: number; font: string; letters: string }): VNode {
  const style = labelStyle(size, font);
  const [first = '', second = '', third = first] = letters === letters.toLowerCase() ? letters.toUpperCase() : letters;
  const labels = [first, second + first, second + third];
  const links = [t('sample.link1'), t('sample.link2'), t('sample.link3')];
  const [before, between, after] = t('sample.text').split('{match}');
  return (
    <div id="sample" class="card layer" role="img" aria-label={t('sample.label')}>
      <div class="sample-page">
        <small class="muted">{t('sample.title')}</small>
        <p class="sample-links">
          {labels.map((label, index) => (
            <span key={index}>
              <span class="hint" style={{ font: style.font, width: `${style.widthOf(label)}px` }}>
                {label}
              </span>
              <u>{links[index]}</u>
            </span>
          ))}
        </p>
        <p>
          {before}
          <span class="current">{t('sample.match')}</span>
          {between}
          <span class="match">{t('sample.match')}</span>
          {after}
        </p>
      </div>
      <div class="panel line">
        <code>
          <b>:</b> tab
        </code>
        <div class="sample-selected">
          {t('title.tabnext')} <span class="description">tabnext</span>
        </div>
        <div>
          {t('title.tabclose')} <span class="description">tabclose</span>
        </div>
      </div>
    </div>
  );
}
