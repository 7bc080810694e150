import type { Frame } from '@/lib/core/frame/frame.frame';
import { isBrowserShortcut } from '@/lib/core/keys/from-event';
import { ESCAPE, type Key } from '@/lib/core/keys/types';
import { highlightAfter, type MenuGroup, type MenuRow, rowsOf } from './rows';

interface MenuModeEvents {
  onHighlight(index: number): void;
  /** `row` is undefined if the user closed the menu without choosing. */
  onEnd(row: MenuRow | undefined): void;
}

/** The mode in which keys move through the menu and choose a row. It runs in the frame that has the keys. */
export class MenuMode {
  private highlighted = 0;
  private readonly listeners = new AbortController();
  private readonly leaveMode: () => void;

  constructor(
    frame: Frame,
    private readonly groups: MenuGroup[],
    private readonly events: MenuModeEvents,
  ) {
    const close = (): void => this.end();
    this.leaveMode = frame.push({ name: 'menu', onKey: ({ key, repeat }) => this.press(key, repeat), onCancel: close });
    frame.on('blur', ({ target }) => target === window && close(), this.listeners.signal);
    frame.on('pagehide', close, this.listeners.signal);
  }

  /** A key that names no row does nothing, so that the keys after a slip do not run as commands. */
  press(key: Key, isRepeat = false): boolean {
    const rows = rowsOf(this.groups);
    const index = highlightAfter(key, this.groups, this.highlighted);
    const row = key === '<CR>' ? rows[this.highlighted] : rows.find((one) => one.key === key);
    if (index !== undefined) {
      this.highlighted = index;
      this.events.onHighlight(index);
    } else if (key === ESCAPE || key === '<C-[>') this.end();
    // The last letter of a label may still be held down.
    else if (row && !isRepeat) this.end(row);
    else return !isBrowserShortcut(key);
    return true;
  }

  end(row?: MenuRow): void {
    if (this.listeners.signal.aborted) return;
    this.listeners.abort();
    this.leaveMode();
    this.events.onEnd(row);
  }
}
