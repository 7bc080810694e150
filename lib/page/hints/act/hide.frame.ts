/** One entry for each element that was hidden in this frame, oldest first. `restore` shows the element again. */
const hiddenElements: { time: number; restore(): void }[] = [];

export function hideElement(element: HTMLElement): void {
  const { style } = element;
  const [value, priority] = [style.getPropertyValue('display'), style.getPropertyPriority('display')];
  // Without closing it, a hidden modal dialog leaves the rest of the page inert.
  const modal = element instanceof HTMLDialogElement && element.matches(':modal') ? element : undefined;
  modal?.close();
  style.setProperty('display', 'none', 'important');
  hiddenElements.push({
    time: Date.now(),
    restore() {
      style.setProperty('display', value, priority);
      if (modal?.isConnected && !modal.open) modal.showModal();
    },
  });
}

export function timesOfHiding(): number[] {
  return hiddenElements.map(({ time }) => time);
}

export function unhideSince(time: number): void {
  while (hiddenElements.length && hiddenElements.at(-1)!.time >= time) hiddenElements.pop()!.restore();
}
