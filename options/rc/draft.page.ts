import { browser } from 'wxt/browser';
import type { Problem } from '@/lib/core/ex/program';
import { messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { insist } from '@/lib/core/messaging/send';
import { inTurn } from '@/lib/core/messaging/timing';
import type { check, readScripts, remove, save } from '@/lib/language/commands/rc.background';
import type { Outcome } from '@/lib/ui/pages/hooks.page';
import { Editor } from './editor.page';
import { rebase } from './rebase';

const RC = 'vimanarc';

const CHECK_AFTER = 250;

const unix = (text: string): string => text.replace(/\r\n?/g, '\n');

/** The text in the editor, and how it stands to the stored rc or script, which anything may change meanwhile. */
export class Draft {
  readonly editor: Editor;
  name = RC;
  names = [RC];
  problems: Problem[] = [];
  outcome: Outcome | undefined;
  /** The stored text, while it has changed in a line that the user has changed too. */
  rival: string | undefined;
  /** The stored text that the editor's is based on. */
  private base = '';
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly turn = inTurn();

  constructor(
    parent: Element,
    private readonly redraw: () => void,
  ) {
    this.editor = new Editor(parent, () => this.edited());
    browser.storage.local.onChanged.addListener(
      ({ rc, scripts }) => void ((rc ?? scripts) && this.act(() => this.follow())),
    );
    this.open(RC);
  }

  /** The name, unless it is the rc's. */
  get script(): string | undefined {
    return this.name === RC ? undefined : this.name;
  }

  get unsaved(): boolean {
    return this.editor.text !== unix(this.base);
  }

  open(name: string): void {
    this.act(async () => {
      this.name = name;
      this.rival = undefined;
      this.editor.open((this.base = await this.read()));
    });
  }

  save(): void {
    this.act(async () => {
      await this.follow();
      if (this.rival !== undefined) return;
      const { base, script } = this;
      const text = base.includes('\r\n') ? this.editor.text.replaceAll('\n', '\r\n') : this.editor.text;
      const { problems, failures } = await insist<typeof save>('rc.save', { text, base, script });
      this.base = text;
      this.show(problems);
      const saved = t(problems.length > 0 ? 'options.savedWithProblems' : 'options.saved');
      this.outcome = { text: failures[0] ?? saved, failed: failures.length > 0 };
    });
  }

  /** Ends a conflict. The side that loses stays within reach: under Versions, or by undo. */
  settle(winner: 'mine' | 'theirs'): void {
    [this.base, this.rival] = [this.rival ?? this.base, undefined];
    if (winner === 'mine') this.save();
    else this.editor.replace(unix(this.base));
  }

  delete(): void {
    this.act(() => insist<typeof remove>('rc.remove', this.name));
    this.open(RC);
  }

  private act(work: () => Promise<void>): void {
    void this.turn(work)
      .catch((error: unknown) => (this.outcome = { text: messageOf(error), failed: true }))
      .finally(this.redraw);
  }

  private async read(): Promise<string> {
    const { rc, scripts } = await insist<typeof readScripts>('rc.read', null);
    this.names = [RC, ...Object.keys(scripts)];
    return this.script === undefined ? rc : (new Map(Object.entries(scripts)).get(this.script) ?? '');
  }

  private async follow(): Promise<void> {
    const stored = await this.read();
    const { unsaved } = this;
    const merged = stored === this.base ? this.editor.text : rebase(unix(this.base), this.editor.text, unix(stored));
    this.rival = merged === undefined ? stored : undefined;
    if (merged === undefined || stored === this.base) return;
    this.base = stored;
    this.editor.replace(merged);
    if (unsaved && this.unsaved) this.outcome = { text: t('options.merged'), failed: false };
  }

  private edited(): void {
    this.outcome = this.unsaved ? { text: t('options.unsaved'), failed: false } : undefined;
    this.redraw();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.act(() => this.check()), CHECK_AFTER);
  }

  private async check(): Promise<void> {
    const { text } = this.editor;
    const problems = await insist<typeof check>('rc.check', { text, script: this.script });
    if (text === this.editor.text) this.show(problems);
  }

  private show(problems: Problem[]): void {
    this.problems = problems.slice(0, 200);
    this.editor.mark(this.problems.filter(({ script }) => script === this.name));
  }
}
