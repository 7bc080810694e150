import { browser } from 'wxt/browser';
import type { run } from '@/lib/core/dispatch/run.background';
import type { Notice } from '@/lib/core/ex/output';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { sendAndForget, sendWithRetry } from '@/lib/core/messaging/send';
import { createTaskQueue } from '@/lib/core/messaging/timing';
import type { readScripts, remove, save } from '@/lib/language/commands/rc.background';
import type { AttemptOutcome } from '@/lib/ui/pages/hooks.page';
import { checkText, type Finding, RC_NAME } from './check.page';
import { RcEditor } from './editor.page';
import { mergeTextEdits } from './rebase';
import type { VimKeys } from './vim.page';

const CHECK_DELAY_MS = 250;

const toUnixNewlines = (text: string): string => text.replace(/\r\n?/g, '\n');

/**
 * The text in the editor, and its relation to the stored rc or script, which may be changed elsewhere while the user is
 * editing.
 */
export class RcDraft {
  readonly editor: RcEditor;
  name = RC_NAME;
  names = [RC_NAME];
  findings: Finding[] = [];
  outcome: AttemptOutcome | undefined;
  /** The stored text, if it changed in a line that the user has also edited. Undefined if there is no conflict. */
  conflictingText: string | undefined;
  /** The stored text from which the editor's text was derived. */
  private base = '';
  private isDiscarding = false;
  private vimKeys: VimKeys | undefined;
  private checkTimer: ReturnType<typeof setTimeout> | undefined;
  private readonly runInOrder = createTaskQueue();

  constructor(
    parent: Element,
    private readonly redraw: () => void,
  ) {
    this.editor = new RcEditor(parent, () => this.handleEdit());
    browser.storage.local.onChanged.addListener(({ rc, scripts }) => {
      if (rc ?? scripts) this.enqueue(() => this.mergeStoredChanges());
    });
    addEventListener('beforeunload', (event) => {
      if (this.unsaved && !this.isDiscarding) event.preventDefault();
    });
    this.open(RC_NAME);
  }

  /** The name of the open script, or undefined if the rc is open. */
  get script(): string | undefined {
    return this.name === RC_NAME ? undefined : this.name;
  }

  get unsaved(): boolean {
    return this.editor.text !== toUnixNewlines(this.base);
  }

  open(name: string): void {
    this.enqueue(async () => {
      this.name = name;
      this.conflictingText = undefined;
      this.base = await this.readStoredText();
      this.editor.open(this.base);
    });
  }

  /** Saves the text, and shows the outcome beside the Save button. */
  save(): void {
    this.enqueue(() => this.writeText());
  }

  /** Saves the text for Vimana's `:write`, which shows the notice or the error. */
  saveForCommand(): Promise<Notice> {
    return this.runInOrder(() => this.writeText()).finally(this.redraw);
  }

  /** The library is loaded only once Vim's keys are chosen. */
  switchVimKeys(isOn: boolean): void {
    this.enqueue(async () => {
      if (isOn && !this.vimKeys) {
        this.vimKeys = (await import('./vim.page')).createVimKeys({
          write: () => this.save(),
          writeAndQuit: () =>
            this.enqueue(async () => {
              if ((await this.writeText()).level === 'info') this.closeTab(false);
            }),
          quit: (discardsChanges) => this.enqueue(() => this.closeTab(discardsChanges)),
        });
      }
      this.editor.setVimKeys(isOn ? this.vimKeys : undefined);
    });
  }

  /** The losing text can be recovered: the stored text under Versions, and the user's text by undo. */
  resolveConflict(winner: 'mine' | 'theirs'): void {
    [this.base, this.conflictingText] = [this.conflictingText ?? this.base, undefined];
    if (winner === 'mine') this.save();
    else this.editor.replace(toUnixNewlines(this.base));
  }

  delete(): void {
    this.enqueue(() => sendWithRetry<typeof remove>('rc.remove', this.name));
    this.open(RC_NAME);
  }

  private enqueue(work: () => unknown): void {
    void this.runInOrder(work)
      .catch((error: unknown) => {
        this.outcome = { text: messageOf(error), failed: true };
      })
      .finally(this.redraw);
  }

  private async writeText(): Promise<Notice> {
    await this.mergeStoredChanges();
    if (this.conflictingText !== undefined) fail('rcEditor.notSaved');
    const { base, script } = this;
    const text = base.includes('\r\n') ? this.editor.text.replaceAll('\n', '\r\n') : this.editor.text;
    const { problems, failures } = await sendWithRetry<typeof save>('rc.save', { text, base, script });
    this.base = text;
    const saved = failures[0] ?? t(problems.length > 0 ? 'options.savedWithProblems' : 'options.saved');
    this.outcome = { text: saved, failed: failures.length > 0 };
    // Saving has fetched the scripts that the text sources from the web, so the findings may have changed.
    this.enqueue(() => this.updateFindings());
    return { level: problems.length + failures.length > 0 ? 'warning' : 'info', text: saved };
  }

  private closeTab(discardsChanges: boolean): void {
    if (this.unsaved && !discardsChanges) fail('rcEditor.unsavedQuit');
    this.isDiscarding = discardsChanges;
    sendAndForget<typeof run>('ex.run', { id: Math.random(), line: 'tabclose' });
  }

  private async readStoredText(): Promise<string> {
    const { rc, scripts } = await sendWithRetry<typeof readScripts>('rc.read', null);
    this.names = [RC_NAME, ...Object.keys(scripts)];
    return this.script === undefined ? rc : (new Map(Object.entries(scripts)).get(this.script) ?? '');
  }

  private async mergeStoredChanges(): Promise<void> {
    const stored = await this.readStoredText();
    const { unsaved } = this;
    const merged =
      stored === this.base
        ? this.editor.text
        : mergeTextEdits(toUnixNewlines(this.base), this.editor.text, toUnixNewlines(stored));
    this.conflictingText = merged === undefined ? stored : undefined;
    if (merged === undefined || stored === this.base) return;
    this.base = stored;
    this.editor.replace(merged);
    if (unsaved && this.unsaved) this.outcome = { text: t('options.merged'), failed: false };
  }

  private handleEdit(): void {
    this.isDiscarding = false;
    this.outcome = this.unsaved ? { text: t('options.unsaved'), failed: false } : undefined;
    this.redraw();
    clearTimeout(this.checkTimer);
    this.checkTimer = setTimeout(() => this.enqueue(() => this.updateFindings()), CHECK_DELAY_MS);
  }

  private async updateFindings(): Promise<void> {
    const { text } = this.editor;
    const findings = await checkText(text, this.script);
    if (text !== this.editor.text) return;
    this.findings = findings;
    this.editor.markFindings(findings.filter(({ script }) => script === this.name));
  }
}
