import {
  acceptCompletion,
  autocompletion,
  closeCompletion,
  type CompletionContext,
  type CompletionResult,
  currentCompletions,
  selectedCompletionIndex,
  setSelectedCompletion,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { lintGutter, lintKeymap, setDiagnostics } from '@codemirror/lint';
import { Compartment, EditorState } from '@codemirror/state';
import { EditorView, highlightActiveLine, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { t } from '@/lib/core/i18n/text';
import { unprotectText } from '@/lib/core/keys/protected-text';
import { sendWithRetry } from '@/lib/core/messaging/send';
import type { complete } from '@/lib/ui/completion/complete.background';
import { interceptKeys } from '@/lib/ui/pages/keys.page';
import type { Finding } from './check.page';
import './editor.css';
import { exLanguage } from './language.page';
import type { VimKeys } from './vim.page';

/** Returns the same completions as the command line offers. */
async function fetchCompletions({ state, pos, explicit }: CompletionContext): Promise<CompletionResult | null> {
  const { from } = state.doc.lineAt(pos);
  const line = state.sliceDoc(from, pos);
  if (/^\s*["\\]/.test(line) || (!explicit && !/[\w=-]$/.test(line))) return null;
  const { start, items } = await sendWithRetry<typeof complete>('line.complete', {
    line,
    opening: Math.random(),
    inScript: true,
  });
  const options = items.map(({ value, label, description, icon }) => ({
    label: unprotectText(value),
    detail: icon === 'command' ? label : description,
  }));
  return { from: from + start, options, filter: false };
}

/** CodeMirror, set up for Ex. */
export class RcEditor {
  private view: EditorView;
  private vimKeys: VimKeys | undefined;
  private readonly vimCompartment = new Compartment();
  private findings: Finding[] = [];

  constructor(
    private readonly parent: Element,
    private readonly onEdit: () => void,
  ) {
    this.view = new EditorView({ parent, state: this.createState('') });
    interceptKeys(({ key }) => key === 'Escape' && this.closeOpenCompletions());
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Switches Vim's keys on or off. The text, the cursor and the undo history stay. */
  setVimKeys(vimKeys: VimKeys | undefined): void {
    if (vimKeys === this.vimKeys) return;
    this.vimKeys = vimKeys;
    const { hasFocus } = this.view;
    const { state } = this.view.state.update({ effects: this.vimCompartment.reconfigure(vimKeys?.extension ?? []) });
    // Without a new element, Escape would not leave the editor after Vim's keys are switched off: Vimana remembers each
    // field that has shown a Vim cursor, and gives it every key.
    this.view.destroy();
    this.view = new EditorView({ parent: this.parent, state });
    if (hasFocus) this.view.focus();
  }

  /** Replaces the whole text and clears the undo history. */
  open(text: string): void {
    this.view.setState(this.createState(text));
    this.onEdit();
  }

  /** Changes only the part that differs, so that the cursor stays where it is. */
  replace(text: string): void {
    const old = this.text;
    let [from, tail] = [0, 0];
    while (from < old.length && old[from] === text[from]) from++;
    while (tail < Math.min(old.length, text.length) - from && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
    this.view.dispatch({ changes: { from, to: old.length - tail, insert: text.slice(from, text.length - tail) } });
  }

  markFindings(findings: Finding[]): void {
    this.findings = findings;
    const { state } = this.view;
    const diagnostics = findings.map((finding) => {
      const { line, message, severity, fix } = finding;
      const { from, to } = state.doc.line(Math.min(line, state.doc.lines));
      const actions = fix && [{ name: t('rcEditor.fix'), apply: () => this.applyFixes([finding]) }];
      return { from, to, message, severity, actions };
    });
    this.view.dispatch(setDiagnostics(state, diagnostics));
  }

  /** Replaces lines as their warnings offer, in one step of the undo history. Lines edited since the check stay. */
  applyFixes(findings: Finding[]): void {
    const { doc } = this.view.state;
    const changes = findings.flatMap(({ line, fix }) => {
      const { from, to, text } = doc.line(Math.min(line, doc.lines));
      return text === fix?.before ? { from, to, insert: fix.after } : [];
    });
    if (changes[0])
      this.view.dispatch({
        changes,
        selection: { anchor: changes[0].from },
        scrollIntoView: true,
        annotations: isolateHistory.of('full'),
      });
    this.view.focus();
  }

  goToLine(line: number): void {
    const { doc } = this.view.state;
    this.view.dispatch({ selection: { anchor: doc.line(Math.min(line, doc.lines)).from }, scrollIntoView: true });
    this.view.focus();
  }

  /** Fixes the cursor's line, or else the next line that has a fix. */
  private applyNextFix(): boolean {
    const { doc, selection } = this.view.state;
    const fixable = this.findings.filter(({ fix, line }) => line <= doc.lines && doc.line(line).text === fix?.before);
    const next = fixable.find(({ line }) => line >= doc.lineAt(selection.main.head).number) ?? fixable[0];
    if (next) this.applyFixes([next]);
    return true;
  }

  /** Without this, Vimana's mapping for Escape would leave the field while its list of completions is open. */
  private closeOpenCompletions(): boolean {
    if (this.vimKeys || !this.view.hasFocus) return false;
    const wasShown = currentCompletions(this.view.state).length > 0;
    // This also cancels a list that has been requested and is not shown yet.
    closeCompletion(this.view);
    return wasShown;
  }

  private createState(doc: string): EditorState {
    const completions = (context: CompletionContext): ReturnType<typeof fetchCompletions> | null =>
      this.vimKeys?.isInserting(this.view) === false ? null : fetchCompletions(context);
    const extensions = [
      // This comes first, so that Vim's keys win over the other key maps.
      this.vimCompartment.of(this.vimKeys?.extension ?? []),
      lineNumbers(),
      lintGutter(),
      highlightActiveLine(),
      highlightSpecialChars(),
      history(),
      exLanguage,
      // No completion is selected at first, so that Enter still starts a new line.
      autocompletion({ override: [completions], selectOnOpen: false, interactionDelay: 0, icons: false }),
      keymap.of([
        { key: 'Tab', run: completeByTab },
        { key: 'Alt-Enter', run: () => this.applyNextFix() },
        ...defaultKeymap,
        ...historyKeymap,
        ...lintKeymap,
      ]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({
        id: 'rc-text',
        'aria-label': t('options.text'),
        'aria-describedby': 'rc-hint',
        tabindex: '0',
      }),
      EditorView.updateListener.of(({ docChanged }) => {
        if (docChanged) this.onEdit();
      }),
    ];
    return EditorState.create({ doc, extensions });
  }
}

/** Accepts the selected completion, or else the first. If there are no completions, Tab moves the focus as usual. */
function completeByTab(view: EditorView): boolean {
  if (currentCompletions(view.state).length === 0) return false;
  view.dispatch({ effects: setSelectedCompletion(selectedCompletionIndex(view.state) ?? 0) });
  acceptCompletion(view);
  return true;
}
