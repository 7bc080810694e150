import type { LineCompletions } from '@/lib/completion/complete-line';
import type { complete } from '@/lib/completion/complete.background';
import { element } from '@/lib/frame/surface.frame';
import { insist } from '@/lib/messaging/send';

/** The list under the command line. */
export class CompletionList {
  private found: LineCompletions = { start: 0, items: [] };
  /** The line around the cursor, as it was typed. */
  private typed = { before: '', after: '' };
  private selected = -1;
  private latest: Promise<void> = Promise.resolve();

  constructor(
    private readonly input: HTMLInputElement,
    private readonly list: HTMLElement,
  ) {}

  clear(): void {
    this.typed = { before: '', after: '' };
    this.found = { start: 0, items: [] };
    this.draw();
  }

  refresh(): void {
    const caret = this.input.selectionStart ?? 0;
    const typed = (this.typed = { before: this.input.value.slice(0, caret), after: this.input.value.slice(caret) });
    this.selected = -1;
    this.latest = insist<typeof complete>('line.complete', typed.before).then(
      (found) => void (typed === this.typed && ((this.found = found), this.draw())),
      () => this.clear(),
    );
  }

  /** Puts the next completion in the line. After the last comes what was typed. */
  async step(by: 1 | -1): Promise<void> {
    await this.latest;
    const { items, start } = this.found;
    this.selected = ((this.selected + 1 + by + items.length + 1) % (items.length + 1)) - 1;
    const item = items[this.selected];
    const before = item ? this.typed.before.slice(0, start) + item.value : this.typed.before;
    this.input.value = before + this.typed.after;
    this.input.setSelectionRange(before.length, before.length);
    this.draw();
  }

  private draw(): void {
    const rows = this.found.items.map(({ value, label = value, description = '', keys = [] }, index) => {
      const row = element(
        'li',
        '',
        element('span', 'label', label),
        element('span', 'description', description),
        ...keys.map((key) => element('kbd', '', key)),
      );
      row.role = 'option';
      row.ariaSelected = String(index === this.selected);
      return row;
    });
    this.list.replaceChildren(...rows);
    rows[this.selected]?.scrollIntoView({ block: 'nearest' });
  }
}
