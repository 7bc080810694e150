import type { VNode } from 'preact';
import { schemeCss } from '@/lib/ui/themes/schemes';
import { ariaProps, type ControlProps } from '../settings/controls.page';
import { choicesOf } from '../settings/presentation';

/** These come first. The other schemes follow in their own order. */
const FIRST_SCHEMES = ['default', 'light', 'dark', 'contrast'];

/** A drawing of the command line and a hint label. A scheme that follows the system is half light and half dark. */
function Swatch({ scheme }: { scheme: string }): VNode {
  const css = schemeCss(scheme);
  const followsSystem = css
    .match(/color-scheme:[^;]+/g)
    ?.at(-1)
    ?.includes('light dark');
  return (
    <span class="swatch" aria-hidden="true">
      {(followsSystem ? ['color-scheme: light', 'color-scheme: dark'] : ['']).map((side) => (
        <span key={side} class="drawing" style={css + side}>
          <span class="drawn-panel">
            <i class="drawn-prompt" />
            <i class="drawn-selection" />
            <i class="drawn-row" />
          </span>
          <b>F</b>
        </span>
      ))}
    </span>
  );
}

export function ThemePicker(props: ControlProps): VNode {
  const { option, value, saveStep } = props.setting;
  const rank = (scheme: string): number => [...FIRST_SCHEMES, scheme].indexOf(scheme);
  return (
    <div class="themes" role="radiogroup" {...ariaProps(props)}>
      {choicesOf(option)
        .sort((a, b) => rank(a.value) - rank(b.value))
        .map(({ value: scheme, label }) => (
          <label key={scheme} title={option.values.find(({ name }) => name === scheme)?.description}>
            <Swatch scheme={scheme} />
            <span class="name">
              <input
                type="radio"
                name={props.id}
                value={scheme}
                checked={scheme === value}
                onChange={() => void saveStep(scheme)}
              />
              {label}
            </span>
          </label>
        ))}
    </div>
  );
}
