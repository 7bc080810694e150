/** Follows running commands from tab to tab, so that the rest of each goes on in the tab that it has named. */
export class FocusTrails {
  /** For each running command, the tabs that it has gone through. */
  private readonly trails = new Set<number[]>();

  /** Runs work that may move the focus away from a tab. Returns its result, and the id of the tab that it ended in. */
  async track<T>(tabId: number, work: () => Promise<T>): Promise<{ result: T; tabId: number }> {
    const trail = [tabId];
    this.trails.add(trail);
    try {
      return { result: await work(), tabId: trail.at(-1) ?? tabId };
    } finally {
      this.trails.delete(trail);
    }
  }

  noteMove(fromTabId: number, toTabId: number): void {
    for (const trail of this.trails) if (trail.includes(fromTabId)) trail.push(toTabId);
  }
}
