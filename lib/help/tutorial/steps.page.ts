import type { TutorialTabs } from './tabs.page';

const SCROLLED_PX = 120;

/** The steps in their order. Their texts are `tutorial.<name>.title` and `tutorial.<name>.text`. */
export const STEP_NAMES = [
  'scroll',
  'top',
  'hint',
  'back',
  'open',
  'newTab',
  'switchTab',
  'closeTab',
  'find',
  'field',
  'command',
] as const;

export type StepName = (typeof STEP_NAMES)[number];

interface StepDefinition {
  /** Whether the user has done the step. It looks at the page and the tabs, so any keys will do. */
  isDone(now: TutorialTabs, began: TutorialTabs): boolean;
  /** Runs when the step is shown. */
  prepare?(): void;
}

function isNoteTypedAndLeft(): boolean {
  const field = document.querySelector<HTMLInputElement>('#note');
  if (!field?.value) return false;
  // A field that the user has left with Escape keeps the focus, but its caret is transparent.
  return document.activeElement !== field || getComputedStyle(field).caretColor === 'rgba(0, 0, 0, 0)';
}

const RETURN_TO_TOP: StepDefinition = {
  // After a skipped step or a reload, the page may be at its top already.
  prepare: () => scrollTo(0, scrollY || 2 * SCROLLED_PX),
  isDone: () => scrollY === 0,
};

export const STEPS: Record<StepName, StepDefinition> = {
  scroll: { isDone: () => scrollY >= SCROLLED_PX },
  top: RETURN_TO_TOP,
  hint: { isDone: () => location.hash !== '' },
  back: { isDone: () => location.hash === '' },
  open: { isDone: () => location.hash === '#tides' },
  newTab: { isDone: (now, began) => now.tabCount > began.tabCount },
  // With only one tab of the tutorial, there is none to switch to, and closing it would end the tutorial.
  switchTab: { isDone: (now, began) => now.tabCount === 1 || now.tabId !== began.tabId },
  closeTab: { isDone: (now, began) => now.tabCount === 1 || now.tabCount < began.tabCount },
  find: { isDone: () => getSelection()?.anchorNode?.parentElement?.id === 'tip' },
  field: { isDone: isNoteTypedAndLeft },
  command: RETURN_TO_TOP,
};
