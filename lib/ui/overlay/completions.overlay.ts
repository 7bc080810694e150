import type { Completion } from '@/lib/core/ex/completer';
import type { PickerRow } from '@/lib/core/ex/picker-row';
import { messageOf } from '@/lib/core/i18n/errors';
import { unprotectText } from '@/lib/core/keys/protected-text';
import { ENTER } from '@/lib/core/keys/types';
import { sendWithRetry } from '@/lib/core/messaging/send';
import { resultWithin } from '@/lib/core/messaging/timing';
import type { complete, CompletionList } from '@/lib/ui/completion/complete.background';
import { longestCommonPrefix } from '@/lib/ui/completion/filter';
import type { findChoices } from '@/lib/ui/picker/choices.background';
import type { LineEditor } from './line-editor';
import { splitAt } from './line-text';
import type { CompletionListView } from './list.overlay';

/** After the first items have arrived, how long a key waits for a more complete list before it selects an item. */
const MORE_ITEMS_WAIT_MS = 400;
/** How long a key waits for the first items. */
const FIRST_ITEMS_WAIT_MS = 3000;

interface TextAroundCursor {
  before: string;
  after: string;
}

/**
 * Fetches and selects completions while the command line is open. A key never selects an item that was fetched for
 * different text.
 */
export class CompletionMenu {
  selected = -1;
  /** The text that completions are being fetched for. Undefined once the list is frozen. */
  private requestedText: TextAroundCursor | undefined;
  private shown: { typed: TextAroundCursor; list: CompletionList } | undefined;
  /** The text of the command line when this class last read or wrote it. */
  private lastKnownText: TextAroundCursor | undefined;
  private fetched: Promise<unknown> = Promise.resolve();
  /** How many times the completion key has been pressed since the last edit. */
  private completeKeyPresses = 0;
  private isListVisible = false;
  /** The sources keep what they have read until this changes. */
  private opening: number;
  /** The row that the user has moved to in a list that is still growing. */
  private chosenRow: PickerRow | undefined;
  private readonly firstDraw = Promise.withResolvers<void>();

  constructor(
    private readonly editor: LineEditor,
    private readonly view: CompletionListView,
  ) {
    this.opening = editor.request.id;
  }

  get whenFirstDrawn(): Promise<void> {
    return this.firstDraw.promise;
  }

  get selectedItem(): Completion | undefined {
    return this.shown?.list.items[this.selected];
  }

  get rows(): PickerRow[] {
    return this.shown?.list.items.flatMap(({ row }) => row ?? []) ?? [];
  }

  /** The selected row, or else the one that the line as it is typed would open. */
  async currentRow(): Promise<PickerRow | undefined> {
    const shown = await this.waitForList();
    return shown && (this.selectedItem ?? shown.list.items.find(({ isDefault }) => isDefault))?.row;
  }

  async moveBelowCurrentRow(): Promise<void> {
    const last = ((await this.waitForList())?.list.items.length ?? 0) - 1;
    this.selectItem(Math.min(last, Math.max(0, this.selected) + 1));
  }

  /** Fetches the list again after its rows have changed. The selection stays at the same height. */
  async reload(): Promise<void> {
    const { selected } = this;
    this.selectItem(-1);
    this.opening = Math.random();
    this.refresh();
    const last = ((await this.waitForList())?.list.items.length ?? 0) - 1;
    if (selected >= 0) this.selectItem(Math.min(selected, last));
  }

  clear(): void {
    this.requestedText = this.shown = this.lastKnownText = undefined;
    this.selected = -1;
    this.view.busy = false;
    this.view.draw(undefined, false);
  }

  refresh(): void {
    if (!this.editor.hasList) return;
    const typed = this.editor.text.aroundSelection;
    this.requestedText = this.lastKnownText = typed;
    if (this.selected >= 0) this.view.select(-1);
    this.selected = -1;
    this.chosenRow = undefined;
    this.completeKeyPresses = 0;
    this.view.busy = true;
    // Fetching starts in a microtask, so that keys that arrive in one batch cause only one request.
    const fetching = Promise.resolve().then(() => this.fetchUntilUsable(typed));
    this.fetched = resultWithin(FIRST_ITEMS_WAIT_MS, fetching);
  }

  /** Does what 'wildmode' says for this press of the completion key. */
  async complete(direction: 1 | -1): Promise<void> {
    const shown = await this.waitForList();
    if (!shown?.list.items.length) return;
    const { items, settings } = shown.list;
    if (keepsText(shown.list)) return this.moveByItem(direction);
    const wildmodePart = settings.wildmode[Math.min(this.completeKeyPresses++, settings.wildmode.length - 1)] ?? '';
    if (wildmodePart.startsWith('list') && items.length > 1) this.showList();
    if (wildmodePart.endsWith('full')) this.cycle(direction);
    else if (!wildmodePart || items.length === 1) this.selectItem(0);
    else if (wildmodePart.endsWith('longest')) {
      const [head, word] = this.splitAtCompletionStart(shown);
      const values = items.map(({ value }) => unprotectText(value));
      const { length } = [...longestCommonPrefix(values, unprotectText(word))];
      const source = items.find((_, at) => values[at]?.toLowerCase().startsWith(unprotectText(word).toLowerCase()));
      if (source && length > [...word].length)
        shown.typed = { ...shown.typed, before: head + splitAt(source.value, length)[0] };
      this.selectItem(-1);
    }
  }

  async moveByItem(direction: 1 | -1): Promise<void> {
    if (!(await this.waitForList())) return;
    this.showList();
    this.cycle(direction);
  }

  async moveByPage(direction: 1 | -1): Promise<void> {
    const last = ((await this.waitForList())?.list.items.length ?? 0) - 1;
    if (last < 0) return;
    this.showList();
    this.selectItem(Math.max(0, Math.min(last, this.selected + direction * this.view.pageSize)));
  }

  click(index: number): void {
    this.freeze();
    this.selectItem(index);
    if (this.selectedItem?.final || this.selectedItem?.keepsText)
      this.editor.press({ key: ENTER, from: 'user', noremap: true });
    else this.refresh();
  }

  /** Fetches and draws the list. Returns whether a more complete list can be requested. */
  private async fetch(typed: TextAroundCursor, more: boolean): Promise<boolean> {
    if (typed !== this.requestedText) return false;
    const request = {
      line: unprotectText(typed.before),
      wholeLine: typed.before + typed.after,
      opening: this.opening,
      more,
    };
    const { choices } = this.editor.request;
    const list = await (
      choices
        ? sendWithRetry<typeof findChoices>('picker.choices', { id: choices, typed: request.wholeLine })
        : sendWithRetry<typeof complete>('line.complete', request)
    ).catch(listForError);
    if (typed !== this.requestedText) return false;
    const unchanged = this.shown?.typed === typed && serializeContent(this.shown.list) === serializeContent(list);
    this.shown = { typed, list };
    this.isListVisible = list.settings.auto || keepsText(list);
    if (keepsText(list)) {
      const chosen = list.items.findIndex(({ row }) => row?.id === this.chosenRow?.id);
      this.selected = chosen < 0 && list.items[0]?.isDefault ? 0 : chosen;
    } else {
      this.selected = -1;
    }
    if (!unchanged) this.view.draw(list, this.isListVisible, this.selected);
    this.firstDraw.resolve();
    this.view.busy = list.partial;
    return list.partial;
  }

  private async fetchUntilUsable(typed: TextAroundCursor): Promise<void> {
    let partial = await this.fetch(typed, false);
    while (partial && !this.shown?.list.items.length) partial = await this.fetch(typed, true);
    if (partial) await resultWithin(MORE_ITEMS_WAIT_MS, this.fetchRemaining(typed));
  }

  private async fetchRemaining(typed: TextAroundCursor): Promise<void> {
    while (await this.fetch(typed, true));
  }

  /** Waits for the list that belongs to the current text, and freezes that list so that it no longer changes. */
  private async waitForList(): Promise<typeof this.shown> {
    const { before, after } = this.editor.text.aroundSelection;
    if (before !== this.lastKnownText?.before || after !== this.lastKnownText.after) this.refresh();
    // An edit during the wait replaces `this.fetched`, and the new promise must then be awaited too.
    let awaited;
    while (this.requestedText && awaited !== this.fetched) {
      awaited = this.fetched;
      await awaited;
    }
    if (this.requestedText && this.shown?.typed !== this.requestedText) return undefined;
    // An empty list is not frozen: it has nothing to select yet, and items may still arrive. Nor is the picker's list,
    // in which the selection follows its row.
    if (this.shown?.list.items.length && !keepsText(this.shown.list)) this.freeze();
    return this.shown;
  }

  private freeze(): void {
    this.requestedText = undefined;
    this.view.busy = false;
  }

  private showList(): void {
    if (this.isListVisible) return;
    this.isListVisible = true;
    this.view.draw(this.shown?.list, true);
  }

  /** Selects the next or previous item. Moving past either end of the list restores the typed text. */
  private cycle(direction: 1 | -1): void {
    const items = this.shown?.list.items ?? [];
    // In the picker, a row is always selected.
    const first = items[0]?.keepsText && items[0].isDefault ? 0 : -1;
    const positions = items.length - first;
    this.selectItem(((this.selected - first + direction + positions) % positions) + first);
  }

  /** Splits the text before the cursor at the position where a completion is inserted. */
  private splitAtCompletionStart({ typed, list }: NonNullable<typeof this.shown>): [string, string] {
    return splitAt(typed.before, [...unprotectText(typed.before).slice(0, list.start)].length);
  }

  /** Selects an item and puts its value in the command line. An index of -1 restores the typed text. */
  private selectItem(index: number): void {
    if (!this.shown) return;
    const { typed, list } = this.shown;
    const item = list.items[index];
    if (keepsText(list)) this.chosenRow = item?.row;
    else
      this.editor.showSuggestion(
        item ? this.splitAtCompletionStart(this.shown)[0] + item.value : typed.before,
        typed.after,
      );
    this.lastKnownText = this.editor.text.aroundSelection;
    this.selected = index;
    this.view.select(index);
  }
}

const keepsText = ({ items }: CompletionList): boolean => !!items[0]?.keepsText;

const serializeContent = ({ items, hint }: CompletionList): string => JSON.stringify([items, hint]);

function listForError(error: unknown): CompletionList {
  const settings = { maxitems: 1, wildmode: [], auto: false };
  return { start: 0, items: [], words: [], count: 0, preview: [], partial: false, settings, hint: messageOf(error) };
}
