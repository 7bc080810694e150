import type { ConfigChange } from '@/lib/core/config/change';
import { verbose } from '@/lib/core/config/core.commands';
import type { ExExpansion, Invocation, RunContext } from '@/lib/core/ex/command';
import type { Output } from '@/lib/core/ex/output';
import { type BrowserStatement, MissingDataError, Program, type ScriptProblem } from '@/lib/core/ex/program';
import { type Range, resolveRange } from '@/lib/core/ex/range';
import type { CoreChunk } from '@/lib/core/frame/core.frame';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { unprotectText } from '@/lib/core/keys/protected-text';
import type { Stroke } from '@/lib/core/keys/types';
import { inFrame } from '@/lib/core/messaging/frames.background';
import type { Sender } from '@/lib/core/messaging/message.background';
import { Unreachable } from '@/lib/core/messaging/protocol';
import { findTab, queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { readScript } from '@/lib/core/rc/scripts.background';
import { configFor, editConfig } from '@/lib/core/rc/state.background';
import { focusTrails, followBrowserFocus } from './focus-move.background';
import { type LogCategory, report } from './log.background';
import { runNestedKeys } from './nested-keys.background';
import { requirePermission } from './permission.background';
import { readRegister } from './registers.background';
import { keyRouter } from './route.background';
import { type PreviousPage, readPreviousPage, waitForPage } from './wait-for-page.background';

/** The tab and frame in which an Ex line runs, and the hooks of whoever runs it. */
interface ExecutionOrigin extends Sender {
  category: LogCategory;
  /** The whole line, if the user's own key has run it. */
  lineByHand?: string;
  /** Called before each command that may leave the page. */
  leaving?(): unknown;
  /** Called when a command no longer wants keys to wait for it. */
  release?(): void;
  /** Aborts when the user interrupts the line. No further command of it then starts. */
  signal?: AbortSignal;
  /** Receives the output, which is then not shown. */
  capture?(output: Output): void;
  /** Receives the output that is shown. */
  onShown?(output: Output): void;
  /** How many commands that run other commands enclose this one. */
  depth?: number;
}

const MAX_DEPTH = 20;

export function describeProblem({ script, line, message }: ScriptProblem): string {
  return t('rc.problem', { script, line, message });
}

async function tabsInRange(range: Range, tab: Tab): Promise<Tab[]> {
  const tabs = await queryTabs({ windowId: tab.windowId });
  return resolveRange(
    range,
    tabs,
    tabs.findIndex(({ id }) => id === tab.id),
  );
}

async function show(output: Output, origin: ExecutionOrigin): Promise<void> {
  if (origin.capture) return origin.capture(output);
  origin.onShown?.(output);
  await report(output, origin.category, origin);
}

async function runEffect(
  { statement, modifiers, text }: BrowserStatement,
  origin: ExecutionOrigin,
): Promise<Output | void> {
  const { command, range, args, bang, count, register } = statement;
  const invocation: Invocation = { args, bang, count, register };
  const { tab, frameId } = origin;
  if (command.page) {
    type Page = { name: string; create(): Record<string, (input: Invocation) => Output | void> };
    return inFrame<Page>(command.page, tab.id, frameId)[command.name]?.(invocation);
  }
  const config = await configFor(tab);
  const innerModifiers = { ...modifiers, count: undefined, newTab: false };
  const unlessInterrupted = (keys: Stroke[]): Stroke[] => (origin.signal?.aborted ? [] : keys);
  const context: RunContext = {
    ...invocation,
    tab,
    frameId,
    tabs: range ? await tabsInRange(range, tab) : [tab],
    ranged: !!range,
    line: text,
    byHand: origin.lineByHand?.trim() === text,
    newTab: !!modifiers.newTab,
    outputTo: modifiers.silent ? 'nowhere' : origin.capture ? 'program' : 'user',
    config,
    option: (option) => config.option(option, tab.url),
    page: (chunk) => inFrame(chunk, tab.id, frameId),
    show: (output) => (modifiers.silent ? Promise.resolve() : show(output, origin)),
    release: () => origin.release?.(),
    leave: async () => void (await origin.leaving?.()),
    signal: origin.signal,
    runKeys: (keys) => runNestedKeys(unlessInterrupted(keys), origin, () => origin.leaving?.()),
    feedKeys: (keys) => inFrame<CoreChunk>('core', tab.id, frameId).feed(unlessInterrupted(keys)),
    execute: (ex, other = tab) =>
      execute(
        { ex, modifiers: innerModifiers },
        { ...origin, tab: other, frameId: other.id === tab.id ? frameId : 0, depth: (origin.depth ?? 0) + 1 },
      ),
  };
  return command.run?.(context);
}

/** One run of some Ex text. When a command switches tabs, the commands after it run in the new tab. */
class Execution {
  private readonly program: Program;
  private readonly fetched = new Map<string, string>();
  private readonly output: Output[] = [];
  private readonly problems: ScriptProblem[] = [];
  private changes: ConfigChange[] = [];
  /** Set after a command that may have left the page, until the next page has been waited for. */
  private previousPage: PreviousPage | undefined;
  /** Whether a command has had an effect. Until then, the whole text can run again without doing anything twice. */
  private hasActed = false;

  constructor(
    private readonly source: ExExpansion,
    private origin: ExecutionOrigin,
  ) {
    this.program = new Program(source, {
      url: () => this.origin.tab.url,
      need: (kind, name) => this.fetched.get(`${kind} ${name}`) ?? this.throwMissingData(kind, name),
      show: (output) => this.output.push(output),
      problem: (problem) => this.problems.push(problem),
      changed: (change) => {
        this.hasActed = true;
        this.changes.push(change);
      },
    });
  }

  async run(): Promise<void> {
    try {
      for (let next; !this.origin.signal?.aborted && (next = await this.advance());) {
        await (
          next instanceof MissingDataError ? this.fetchMissingData(next) : this.runEffectAndShowOutput(next)
        ).catch((error: unknown) => this.program.recover(error));
      }
    } finally {
      // Shown in reverse order, so that the first problem is the one that stays on the screen.
      for (const problem of this.problems.slice(0, 20).reverse())
        await this.show({ level: 'error', text: describeProblem(problem) });
    }
  }

  private throwMissingData(kind: MissingDataError['kind'], name: string): never {
    throw new MissingDataError(kind, name);
  }

  private show(output: Output): Promise<void> {
    return show(output, this.origin);
  }

  private async advance(): Promise<BrowserStatement | MissingDataError | undefined> {
    try {
      return await editConfig(this.origin.tab, (config, changes) => {
        this.changes = changes;
        return this.program.advance(config);
      });
    } catch (error) {
      if (error instanceof MissingDataError) return error;
      throw error;
    } finally {
      for (const output of this.output.splice(0)) await this.show(output);
    }
  }

  private async fetchMissingData({ kind, key }: MissingDataError): Promise<void> {
    if (kind === 'register') await this.waitForNextPage();
    const { tab, category, depth } = this.origin;
    const retry = category === 'command' && !depth && !this.hasActed ? this.source.ex : undefined;
    // An autocommand would open the script's review again at each of its events.
    const review = category === 'autocmd' ? undefined : { tab, retry };
    this.fetched.set(
      `${kind} ${key}`,
      await (kind === 'script' ? readScript(key, review) : readRegister(key, tab, retry)),
    );
  }

  private async waitForNextPage(): Promise<void> {
    const { previousPage: from, origin } = this;
    if (!from) return;
    this.previousPage = undefined;
    const route = (await keyRouter()).routeFrom(origin.tab.id)?.id;
    const page = await waitForPage(origin.tab.id, { from, route, patience: 10_000, signal: origin.signal });
    this.origin = { ...origin, ...page };
  }

  private async runEffectAndShowOutput(effect: BrowserStatement): Promise<void> {
    const { command, args } = effect.statement;
    this.hasActed = true;
    if (!command.leaves || command.leaves === 'sometimes') await this.waitForNextPage();
    if (this.origin.signal?.aborted) return;
    const { tab } = this.origin;
    if (command.permission && !(await command.skipsPermission?.({ args, tab })))
      await requirePermission(command.permission, tab, effect.text);
    if ((await configFor(tab)).option(verbose, tab.url) > 1)
      await this.show({ level: 'debug', text: `:${unprotectText(effect.text)}` });
    const output = await this.runAndFollowFocus(effect).catch((error: unknown) => {
      if (error instanceof Unreachable) fail('ex.noPage', { command: command.name });
      throw error;
    });
    for (const key of this.fetched.keys()) if (key.startsWith('register')) this.fetched.delete(key);
    if (output !== undefined && output !== null && !effect.modifiers.silent) await this.show(output);
  }

  /** Runs a command. If it leaves the page, the rest of the text then runs in the tab that the command has named. */
  private async runAndFollowFocus(effect: BrowserStatement): Promise<Output | void> {
    const { origin } = this;
    const { leaves } = effect.statement.command;
    if (!leaves) return runEffect(effect, origin);
    let from: PreviousPage | undefined;
    const leaving = async (): Promise<void> => {
      [from] = await Promise.all([from ?? readPreviousPage(origin.tab.id), origin.leaving?.()]);
    };
    if (leaves !== 'sometimes') await leaving();
    const run = (): Promise<Output | void> => runEffect(effect, { ...origin, leaving });
    const { result, tabId } = await focusTrails.track(origin.tab.id, () =>
      leaves === 'browserChooses' ? followBrowserFocus(origin.tab, run) : run(),
    );
    if (!from) return result;
    this.origin = { ...origin, tab: (await findTab(tabId)) ?? origin.tab, frameId: 0 };
    this.previousPage = { ...from, time: Date.now() };
    return result;
  }
}

/** Runs Ex text. All commands go through here. Rejects with the first error that no script or `:silent!` handles. */
export async function execute(source: ExExpansion, origin: ExecutionOrigin): Promise<void> {
  if ((origin.depth ?? 0) > MAX_DEPTH) fail('ex.tooDeep', { limit: MAX_DEPTH });
  await new Execution(source, origin).run();
}

/** Like `execute`, but shows the error instead of rejecting. Returns whether the text ran without an error. */
export function executeAndReport(source: ExExpansion, origin: ExecutionOrigin): Promise<boolean> {
  return execute(source, origin).then(
    () => true,
    (error: unknown) => report({ level: 'error', text: messageOf(error) }, origin.category, origin).then(() => false),
  );
}
