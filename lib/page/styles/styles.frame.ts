import { chunk } from '@/lib/core/frame/chunk';
import { darken } from './dark.frame';
import { FREE_SELECT_CSS, freeSelection } from './free-select.frame';
import { Sheets } from './sheets.frame';
import type { darkhues, darkmode, freeselect, usermode, userStyles } from './styles.commands';
import userModeCss from './user-mode.css?inline';
import { liftVeil } from './veil.frame';

/** How the user wants pages to look. The background sends this to a page only while some setting asks for it. */
export const styles = chunk('styles', (frame) => {
  const { settings } = frame;
  const sheets = new Sheets();
  let darkening: { filter: string; controller: AbortController } | undefined;
  let [free, plain] = [false, false];

  function setDark(filter: string | false): void {
    if (filter === darkening?.filter) return;
    darkening?.controller.abort();
    darkening = filter ? { filter, controller: new AbortController() } : undefined;
    if (darkening) darken(sheets, darkening.filter, darkening.controller.signal);
  }

  async function apply(): Promise<void> {
    await frame.ready;
    await settings.locate();
    const on = frame.alive() && !!settings.option('enabled');
    free = on && frame.option<typeof freeselect>('freeselect');
    const own = Object.values(on ? settings.table<typeof userStyles>('styles') : {}).flatMap((style) =>
      style?.disabled ? [] : style?.css,
    );
    // Dark mode has to look again at a page whose colours have been taken away.
    if (plain !== (plain = on && frame.option<typeof usermode>('usermode'))) setDark(false);
    sheets.set('free', free && FREE_SELECT_CSS);
    sheets.set('plain', plain && userModeCss);
    sheets.set('user', own.join('\n') || false);
    const filter = frame.option<typeof darkhues>('darkhues') ? 'invert(1) hue-rotate(180deg)' : 'invert(1)';
    const dark = on && frame.option<typeof darkmode>('darkmode');
    setDark(dark && filter);
    if (!dark) liftVeil();
  }

  const refresh = (): void => void apply().catch(liftVeil);
  freeSelection(frame, () => free);
  settings.onLoad.push(refresh);
  // An application may replace the page's list of sheets as it starts.
  addEventListener('load', refresh, { signal: frame.signal });
  frame.signal.addEventListener('abort', refresh);
  // Site rules may name a path, which an application changes without loading.
  (window as { navigation?: EventTarget }).navigation?.addEventListener('currententrychange', refresh);

  return { start: refresh };
});

export type StylesChunk = typeof styles;
