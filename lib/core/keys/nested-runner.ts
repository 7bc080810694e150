import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import type { FocusTrails } from './focus-trails';
import type { NestedKeys } from './queue';
import type { CommandOutcome } from './route';
import type { Stroke } from './types';

/*
 * The keys of `:normal` run nested in the command: it ends after the last of them, also in a tab that is not in front.
 * So they take no route. Before one of them leaves the page, the rest come back here, and go on in the next page.
 */

export interface FrameAddress {
  tabId: number;
  frameId: number;
  incognito: boolean;
}

/** `Page` is whatever tells the page that the keys have left from the next one. */
interface NestedRunnerPorts<Page> {
  /** Resolves when the keys have run or were taken back, or with `unreachable` if their document has gone. */
  run(frame: FrameAddress, keys: NestedKeys): Promise<'unreachable' | void>;
  /** The keys of all nested runs in the frame. Undefined if the frame's document does not have the run with this id. */
  takeBack(frame: FrameAddress, id: number): Promise<NestedKeys[] | undefined>;
  readPage(tabId: number): Promise<Page>;
  /** The focused frame of the tab's next page. Undefined if no page comes that takes keys, or once `signal` aborts. */
  waitForPage(tabId: number, left: Page, signal: AbortSignal): Promise<FrameAddress | undefined>;
}

/** The part of a `:normal` that runs in one document. */
interface DocumentRun<Page> {
  id: number;
  frame: FrameAddress;
  /** The keys that have come back from the document. */
  rest: Stroke[];
  leftPage?: Page;
  /** The commands that the keys have started. They can outlast the document, and count as `cutOff` if it goes too early. */
  commands: Promise<CommandOutcome>[];
  /** Makes the keys that wait for `:normal` itself leave the page too. */
  leaving(): unknown;
}

/** Saves the keys that wait for a command. Call the returned function when the command has ended. */
export type KeySaver = () => Promise<(outcome: CommandOutcome) => void>;

export class NestedKeyRunner<Page> {
  private readonly runs = new Map<number, DocumentRun<Page>>();
  private interruption = new AbortController();

  constructor(
    private readonly ports: NestedRunnerPorts<Page>,
    private readonly trails: FocusTrails,
  ) {}

  /** Runs keys in a frame, and then in the pages that they lead to. */
  async run(keys: Stroke[], start: FrameAddress, leaving: () => unknown): Promise<void> {
    const { signal } = this.interruption;
    for (let [frame, rest] = [start, keys]; rest.length > 0;) {
      const run: DocumentRun<Page> = { id: Math.random(), frame, rest: [], commands: [], leaving };
      const { result: succeeded, tabId } = await this.trails.track(frame.tabId, () => this.runInDocument(run, rest));
      rest = run.rest;
      if (!run.leftPage || rest.length === 0 || !succeeded) return;
      const next = await this.ports.waitForPage(tabId, run.leftPage, signal);
      if (signal.aborted) return;
      if (!next) fail('macro.dropped', { reason: t('keys.dropped.noPage') });
      if (frame.incognito && !next.incognito) fail('macro.dropped', { reason: t('keys.dropped.private') });
      frame = next;
    }
  }

  /** Call this as a frame's command begins. `otherwise` saves the keys unless a key of `:normal` has started that command. */
  keySaverFor(frame: FrameAddress, otherwise: KeySaver): KeySaver {
    const run = this.innermostRunIn(frame);
    if (!run) return otherwise;
    return async () => {
      let onEnd: (outcome: CommandOutcome) => void = () => undefined;
      // The command is noted first, because the document may go while its keys are taken back.
      run.commands.push(new Promise((resolve) => (onEnd = resolve)));
      if (await this.takeBack(run)) return onEnd;
      onEnd('cutOff');
      return otherwise();
    };
  }

  /** Call this before a key clicks, or moves the focus to another frame. */
  async leave(frame: FrameAddress): Promise<void> {
    const run = this.innermostRunIn(frame);
    if (run) await this.takeBack(run);
  }

  /** Keeps every running `:normal` from going on in another page. */
  interrupt(): void {
    this.interruption.abort();
    this.interruption = new AbortController();
  }

  /** Returns whether all commands that left the page have succeeded. */
  private async runInDocument(run: DocumentRun<Page>, keys: Stroke[]): Promise<boolean> {
    const { id, frame } = run;
    this.runs.set(id, run);
    const end = await this.ports.run(frame, { id, keys }).finally(() => this.runs.delete(id));
    const outcomes = await Promise.all(run.commands);
    if (end === 'unreachable' && !run.leftPage) fail('ex.noPage', { command: 'normal' });
    if (outcomes.includes('cutOff') && run.rest.length > 0) fail('macro.dropped', { reason: t('keys.dropped.left') });
    return outcomes.every((outcome) => outcome === 'succeeded');
  }

  private innermostRunIn({ tabId, frameId }: FrameAddress): DocumentRun<Page> | undefined {
    return [...this.runs.values()].findLast(({ frame }) => frame.tabId === tabId && frame.frameId === frameId);
  }

  /** Returns false if the frame shows another document by now. */
  private async takeBack(run: DocumentRun<Page>): Promise<boolean> {
    const [levels, page] = await Promise.all([
      this.ports.takeBack(run.frame, run.id),
      run.leftPage ?? this.ports.readPage(run.frame.tabId),
    ]);
    if (!levels) return false;
    for (const { id, keys } of levels) {
      const owner = id === run.id ? run : this.runs.get(id);
      if (owner) Object.assign(owner, { rest: [...keys, ...owner.rest], leftPage: owner.leftPage ?? page });
    }
    await run.leaving();
    return true;
  }
}
