import { chunk } from '@/lib/core/frame/chunk';
import { withoutTabNumber, withTabNumber } from '@/lib/core/text/tab-number';

/** Without a delay, a page that resets its title whenever the title changes would freeze in a loop with this chunk. */
const RENUMBER_DELAY_MS = 100;

function setTitle(title: string): void {
  if (document.title === title) return;
  const text = document.querySelector('title')?.firstChild;
  // Setting `document.title` replaces the text node, and a framework that keeps the old node would lose its updates.
  if (text instanceof Text && text.data.trim() === document.title) text.data = title;
  else document.title = title;
}

/** Keeps the tab's number at the start of the title, for 'tabnumbers'. */
export const tabNumber = chunk('tab-number', (frame) => {
  let number: number | null = null;
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** The address that stands in for a missing title, as it does in the browser's tab strip. */
  let substitute: string | undefined;
  const observer = new MutationObserver(() => (timer ??= setTimeout(update, RENUMBER_DELAY_MS)));

  function update(): void {
    timer = undefined;
    const shown = withoutTabNumber(document.title);
    const own = shown === substitute ? '' : shown;
    substitute = own ? undefined : location.host + location.pathname;
    const isOn = number !== null && frame.alive();
    observer.disconnect();
    setTitle(isOn ? withTabNumber(substitute ?? own, number!) : own);
    if (isOn) observer.observe(document.head, { childList: true, subtree: true, characterData: true });
  }

  frame.signal.addEventListener('abort', update);
  return {
    /** Null removes the number. */
    show(wanted: number | null): void {
      const hasHead = !!(document.head as HTMLElement | null);
      if (!hasHead || (wanted === null && number === null)) return;
      number = wanted;
      update();
    },
  };
});

export type TabNumberChunk = typeof tabNumber;
