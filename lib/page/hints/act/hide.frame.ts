/** The hidden elements of this frame, the latest last, each with how to bring it back. */
const hidden: { time: number; restore(): void }[] = [];

export function hide(element: HTMLElement): void {
  const { style } = element;
  const [value, priority] = [style.getPropertyValue('display'), style.getPropertyPriority('display')];
  // A modal dialog that is merely out of sight would leave the page inert.
  const modal = element instanceof HTMLDialogElement && element.matches(':modal') ? element : undefined;
  modal?.close();
  style.setProperty('display', 'none', 'important');
  hidden.push({
    time: Date.now(),
    restore() {
      style.setProperty('display', value, priority);
      if (modal?.isConnected && !modal.open) modal.showModal();
    },
  });
}

export function hiddenTimes(): number[] {
  return hidden.map(({ time }) => time);
}

export function restoreSince(time: number): void {
  while (hidden.length && hidden.at(-1)!.time >= time) hidden.pop()!.restore();
}
