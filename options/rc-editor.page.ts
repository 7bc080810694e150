import { browser } from 'wxt/browser';
import type { Problem } from '@/lib/ex/program';
import { element } from '@/lib/frame/surface.frame';
import { messageOf } from '@/lib/i18n/errors';
import { t } from '@/lib/i18n/text';
import type { check, readScripts, remove, save } from '@/lib/language/rc.background';
import { insist } from '@/lib/messaging/send';

const RC = 'vimanarc';

/** The rc, and the scripts that it may source, as text with their errors by line. */
export async function showRcEditor(host: HTMLElement): Promise<void> {
  const name = Object.assign(element('input'), { id: 'name', value: RC, spellcheck: false });
  const names = Object.assign(element('datalist'), { id: 'names' });
  const editor = Object.assign(element('textarea'), { id: 'rc', spellcheck: false, ariaLabel: t('options.text') });
  const numbers = Object.assign(element('div', 'numbers'), { ariaHidden: 'true' });
  const saveButton = Object.assign(element('button', 'primary', t('options.save')), { id: 'save' });
  const deleteButton = Object.assign(element('button', '', t('options.delete')), { id: 'delete' });
  const state = Object.assign(element('span'), { id: 'state', role: 'status' });
  const problems = Object.assign(element('ul'), { id: 'problems' });
  name.setAttribute('list', names.id);

  let script: string | undefined;
  /** The stored text that the editor's is based on. */
  let base = '';
  let timer: ReturnType<typeof setTimeout> | undefined;
  const isEdited = (): boolean => editor.value !== base.replace(/\r\n?/g, '\n');

  function goToLine(line: number): void {
    const start = editor.value.split('\n', line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    editor.setSelectionRange(start, start);
    editor.focus();
  }

  function showProblems(found: Problem[]): void {
    const items = found.slice(0, 200).map((problem) => {
      const here = problem.script === (script ?? RC);
      const button = element('button', '', t(here ? 'options.problem' : 'rc.problem', { ...problem }));
      if (here) button.addEventListener('click', () => goToLine(problem.line));
      return element('li', '', button);
    });
    problems.replaceChildren(...items);
  }

  function edited(): void {
    numbers.textContent = editor.value
      .split('\n')
      .map((_, index) => index + 1)
      .join('\n');
    state.textContent = isEdited() ? t('options.unsaved') : '';
    clearTimeout(timer);
    timer = setTimeout(
      () => void insist<typeof check>('rc.check', { text: editor.value, script }).then(showProblems),
      250,
    );
  }

  async function load(): Promise<void> {
    const stored = await insist<typeof readScripts>('rc.read', null);
    names.replaceChildren(
      ...[RC, ...Object.keys(stored.scripts)].map((value) => Object.assign(element('option'), { value })),
    );
    const text =
      script === undefined ? stored.rc : Object.hasOwn(stored.scripts, script) ? (stored.scripts[script] ?? '') : '';
    deleteButton.hidden = script === undefined;
    if (text === base || isEdited()) return;
    editor.value = base = text;
    edited();
  }

  async function store(): Promise<void> {
    const text = editor.value;
    try {
      const result = await insist<typeof save>('rc.save', { text, base, script });
      base = text;
      showProblems(result.problems);
      state.textContent =
        result.failures[0] ?? t(result.problems.length > 0 ? 'options.savedWithProblems' : 'options.saved');
    } catch (error) {
      state.textContent = messageOf(error);
      // The user has been told of the other change; saving again means that theirs should win.
      if (script === undefined) base = (await insist<typeof readScripts>('rc.read', null)).rc;
    }
  }

  function choose(chosen: string): void {
    script = chosen === RC || !chosen ? undefined : chosen;
    name.value = script ?? RC;
    editor.value = base = '';
    edited();
    void load();
  }

  editor.addEventListener('input', edited);
  editor.addEventListener('scroll', () => (numbers.scrollTop = editor.scrollTop));
  name.addEventListener('change', () =>
    isEdited() && !confirm(t('options.discard')) ? (name.value = script ?? RC) : choose(name.value.trim()),
  );
  saveButton.addEventListener('click', () => void store());
  deleteButton.addEventListener(
    'click',
    () =>
      void (
        script &&
        confirm(t('options.confirmDelete', { name: script })) &&
        insist<typeof remove>('rc.remove', script).then(() => choose(RC))
      ),
  );
  addEventListener('keydown', (event) => {
    if (event.key !== 's' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    void store();
  });
  addEventListener('beforeunload', (event) => void (isEdited() && event.preventDefault()));
  browser.storage.local.onChanged.addListener((changes) => void ((changes.rc ?? changes.scripts) && load()));

  await load();
  edited();
  host.append(
    element(
      'div',
      '',
      element('div', 'editor', numbers, editor),
      element(
        'div',
        'bar',
        saveButton,
        element('label', '', `${t('options.script')} `, name),
        names,
        deleteButton,
        state,
      ),
      problems,
    ),
  );
}
