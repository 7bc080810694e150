import { messageOf } from '@/lib/core/i18n/errors';
import { reveal } from '@/lib/core/keys/literal';
import { ENTER } from '@/lib/core/keys/types';
import { insist } from '@/lib/core/messaging/send';
import { within } from '@/lib/core/messaging/timing';
import type { complete, Offer } from '@/lib/ui/completion/complete.background';
import { longestStart } from '@/lib/ui/completion/filter';
import type { LineEditor } from './line-editor';
import { splitAt } from './line-text';
import type { ListView } from './list.overlay';

/** How long after its first item has come a list may still improve before a key takes from it. */
const SETTLING = 400;
/** The longest that a key waits for a first item. */
const LONGEST_WAIT = 3000;

interface Typed {
  before: string;
  after: string;
}

/** The completions for one opening of the command line. A key never takes an item that was found for other text. */
export class Completions {
  selected = -1;
  /** The line that the list is being fetched for. Undefined once the list must stay as it is. */
  private wanted: Typed | undefined;
  private shown: { typed: Typed; offer: Offer } | undefined;
  /** The line as it was last seen or set from here. */
  private known: Typed | undefined;
  private settled: Promise<unknown> = Promise.resolve();
  /** How often the completion key has been pressed since the last edit. */
  private presses = 0;
  private listed = false;

  constructor(
    private readonly editor: LineEditor,
    private readonly view: ListView,
  ) {}

  clear(): void {
    this.wanted = this.shown = this.known = undefined;
    this.selected = -1;
    this.view.busy = false;
    this.view.draw(undefined, false);
  }

  refresh(): void {
    if (this.editor.request.prompt !== ':') return;
    const typed = (this.wanted = this.known = this.editor.text.around);
    if (this.selected >= 0) this.view.select(-1);
    [this.selected, this.presses] = [-1, 0];
    this.view.busy = true;
    // Keys that come in one batch make one request.
    const settling = Promise.resolve().then(() => this.settle(typed));
    this.settled = within(LONGEST_WAIT, settling);
  }

  /** Does what 'wildmode' says for this press of the completion key. */
  async complete(by: 1 | -1): Promise<void> {
    const shown = await this.ready();
    if (!shown?.offer.items.length) return;
    const { items, settings } = shown.offer;
    const part = settings.wildmode[Math.min(this.presses++, settings.wildmode.length - 1)] ?? '';
    if (part.startsWith('list') && items.length > 1) this.list();
    if (part.endsWith('full')) this.cycle(by);
    else if (!part || items.length === 1) this.take(0);
    else if (part.endsWith('longest')) {
      const [head, word] = this.split(shown);
      const values = items.map(({ value }) => reveal(value));
      const { length } = [...longestStart(values, reveal(word))];
      const source = items.find((_, at) => values[at]?.toLowerCase().startsWith(reveal(word).toLowerCase()));
      if (source && length > [...word].length)
        shown.typed = { ...shown.typed, before: head + splitAt(source.value, length)[0] };
      this.take(-1);
    }
  }

  async step(by: 1 | -1): Promise<void> {
    if (!(await this.ready())) return;
    this.list();
    this.cycle(by);
  }

  async page(by: 1 | -1): Promise<void> {
    const last = ((await this.ready())?.offer.items.length ?? 0) - 1;
    if (last < 0) return;
    this.list();
    this.take(Math.max(0, Math.min(last, this.selected + by * this.view.pageSize)));
  }

  click(index: number): void {
    this.freeze();
    this.take(index);
    if (this.shown?.offer.items[index]?.final) this.editor.press({ key: ENTER, from: 'user', noremap: true });
    else this.refresh();
  }

  /** Returns whether there is a better list to ask for. */
  private async fetch(typed: Typed, more: boolean): Promise<boolean> {
    if (typed !== this.wanted) return false;
    const request = { line: reveal(typed.before), opening: this.editor.request.id, more };
    const offer = await insist<typeof complete>('line.complete', request).catch(failedOffer);
    if (typed !== this.wanted) return false;
    const same = this.shown?.typed === typed && looks(this.shown.offer) === looks(offer);
    this.shown = { typed, offer };
    this.listed = offer.settings.auto;
    if (!same) this.view.draw(offer, this.listed);
    this.view.busy = offer.partial;
    return offer.partial;
  }

  private async settle(typed: Typed): Promise<void> {
    let partial = await this.fetch(typed, false);
    while (partial && !this.shown?.offer.items.length) partial = await this.fetch(typed, true);
    if (partial) await within(SETTLING, this.follow(typed));
  }

  private async follow(typed: Typed): Promise<void> {
    while (await this.fetch(typed, true));
  }

  /** The list for the line as it is now, which from here on does not change. */
  private async ready(): Promise<typeof this.shown> {
    const { before, after } = this.editor.text.around;
    if (before !== this.known?.before || after !== this.known.after) this.refresh();
    for (let awaited; this.wanted && awaited !== this.settled;) await (awaited = this.settled);
    if (this.wanted && this.shown?.typed !== this.wanted) return undefined;
    // An empty list has nothing to take yet, and may still fill.
    if (this.shown?.offer.items.length) this.freeze();
    return this.shown;
  }

  private freeze(): void {
    this.wanted = undefined;
    this.view.busy = false;
  }

  private list(): void {
    if (!this.listed) this.view.draw(this.shown?.offer, (this.listed = true));
  }

  /** After the last item comes what was typed. */
  private cycle(by: 1 | -1): void {
    const places = (this.shown?.offer.items.length ?? 0) + 1;
    this.take(((this.selected + 1 + by + places) % places) - 1);
  }

  /** The line before the cursor, split where the items' values begin. */
  private split({ typed, offer }: NonNullable<typeof this.shown>): [string, string] {
    return splitAt(typed.before, [...reveal(typed.before).slice(0, offer.start)].length);
  }

  private take(index: number): void {
    if (!this.shown) return;
    const { typed, offer } = this.shown;
    const item = offer.items[index];
    this.editor.offer(item ? this.split(this.shown)[0] + item.value : typed.before, typed.after);
    this.known = this.editor.text.around;
    this.view.select((this.selected = index));
  }
}

const looks = ({ items, hint }: Offer): string => JSON.stringify([items, hint]);

function failedOffer(error: unknown): Offer {
  const settings = { maxitems: 1, wildmode: [], auto: false };
  return { start: 0, items: [], words: [], count: 0, preview: [], partial: false, settings, hint: messageOf(error) };
}
