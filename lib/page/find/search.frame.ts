import { beforeJump } from '@/lib/browser/marks/jump.frame';
import { isTop } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { fail, messageOf, UserError } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import type { CaretChunk } from '@/lib/page/caret/caret.frame';
import type { Count } from './counter.frame';
import type { wrapscan } from './find.commands';
import type { FindChunk } from './find.frame';
import type { Finder, Origin, Visit } from './finder.frame';
import { pick, type Survey, type Target } from './order';
import { paneInUse } from './places.frame';
import { type Defaults, parseQuery, type Query } from './query';

/** What the frame with the keys asks of every frame. */
export type Order =
  | (Visit & { do: 'survey'; query: Query })
  | (Visit & { do: 'show'; target?: Target; select?: boolean })
  | (Visit & { do: 'cancel' })
  | { do: 'clear' };

export async function obey(finder: Finder, order: Order): Promise<Survey | undefined> {
  if (order.do === 'survey') {
    finder.begin(order);
    return finder.survey(order.query);
  }
  if (order.do === 'clear') return void finder.clear();
  if (!finder.knows(order)) return undefined;
  if (order.do === 'cancel') return void finder.cancel();
  const here = order.target?.id === finder.id;
  if (!order.target) finder.rewind();
  finder.show(here ? order.target?.index : undefined);
  if (here && order.select) finder.select();
  return undefined;
}

/** Has this frame, and unless it is `alone` all others, carry out an order. */
export async function broadcast(frame: Frame, finder: Finder, order: Order, alone = false): Promise<Survey[]> {
  const own = await obey(finder, order);
  const needless = alone || (isTop && !finder.hasFrames) || (order.do === 'survey' && !own);
  const answers = needless ? [] : await frame.everywhere<FindChunk>('find').obey({ order, from: finder.id });
  return own ? [own, ...answers.flatMap(({ value }) => value ?? [])] : [];
}

export function defaultsOf({ settings }: Frame): Defaults {
  const names = ['ignorecase', 'smartcase', 'linksearch', 'regexsearch'] as const;
  return Object.fromEntries(names.map((name) => [name, !!settings.option(name)])) as Record<keyof Defaults, boolean>;
}

/** One search through the tab, led by the frame that has the keys. All its tries start from the same place. */
export class Search {
  private readonly visit: Visit;
  /** A selection cannot leave its frame, so a search that extends one stays there. */
  private readonly extending: boolean;
  private turn = 0;

  /** A negative count of `steps` goes backward. `holder` is the frame to start in. */
  constructor(
    private readonly frame: Frame,
    private readonly finder: Finder,
    private readonly steps: number,
    private readonly holder: number | undefined,
    origin?: Origin,
  ) {
    this.visit = { visit: Math.random(), backward: steps < 0 };
    this.extending = frame.engine.mode.maps === 'v';
    const cursor = this.extending && (frame.chunks.call('caret', 'cursor', undefined) as Origin['point']);
    finder.begin(this.visit, origin ?? (cursor ? { point: cursor, on: true } : undefined));
  }

  /** Shows where the pattern would lead, while it is being typed. */
  async try(pattern: string): Promise<void> {
    const query = parseQuery(pattern, defaultsOf(this.frame));
    if (!query) return this.cancel();
    const turn = ++this.turn;
    let count: Count;
    let target: Target | undefined;
    try {
      const found = await this.locate(query);
      if (found?.wrapped && !this.wraps) count = { text: this.edgeText(pattern), failed: true };
      else if (found) [target, count] = [found, countOf(found, this.steps)];
      else count = { text: t('find.none'), failed: true };
    } catch (error) {
      count = { text: messageOf(error), failed: true };
    }
    if (turn !== this.turn) return;
    this.count({ ...count, stays: true });
    await this.tell({ do: 'show', target, ...this.visit });
  }

  /** Goes to the match, and returns the frame that it is in. */
  async jump(pattern: string): Promise<number> {
    this.turn++;
    let target: Target | undefined;
    try {
      const query = parseQuery(pattern, defaultsOf(this.frame)) ?? fail('find.empty', { pattern });
      target = (await this.locate(query)) ?? fail('find.notFound', { pattern });
      if (target.wrapped && !this.wraps) throw new UserError(this.edgeText(pattern));
    } catch (error) {
      await this.cancel();
      throw error;
    }
    this.count(countOf(target, this.steps));
    // The jump list gets the place from before the typing.
    this.finder.rewind();
    beforeJump(this.frame, paneInUse(this.frame));
    const show = (): Promise<unknown> => this.tell({ do: 'show', target, select: !this.extending, ...this.visit });
    // The focus goes with the match, and so must the keys that were typed ahead.
    await (target.id === this.finder.id ? show() : this.frame.cross(show));
    const [match] = this.finder.current;
    if (this.extending && match) await this.frame.chunk<CaretChunk>('caret').moveTo(match);
    return target.id;
  }

  async cancel(): Promise<void> {
    this.turn++;
    this.count(undefined);
    await this.tell({ do: 'cancel', ...this.visit });
  }

  private get wraps(): boolean {
    return this.frame.option<typeof wrapscan>('wrapscan');
  }

  private edgeText(pattern: string): string {
    return t(this.steps > 0 ? 'find.hitBottom' : 'find.hitTop', { pattern });
  }

  private async locate(query: Query): Promise<Target | undefined> {
    const elsewhere = this.holder !== undefined && this.holder !== this.finder.id;
    if (this.steps === 1 && !elsewhere) {
      await this.finder.preview(query);
      if (!this.finder.wants(query)) return undefined;
    }
    const surveys = await this.tell({ do: 'survey', query, ...this.visit });
    const origin = surveys.find(({ id }) => id === this.holder) ?? surveys[0];
    return origin && pick(surveys, origin, this.steps);
  }

  private tell(order: Order): Promise<Survey[]> {
    return broadcast(this.frame, this.finder, order, this.extending);
  }

  private count(count: Count | undefined): void {
    this.frame
      .chunk<FindChunk>('find', 0)
      .count(count)
      .catch(() => undefined);
  }
}

function countOf({ number, total, wrapped }: Target, steps: number): Count {
  const note = wrapped ? t(steps > 0 ? 'find.wrappedToTop' : 'find.wrappedToBottom') : undefined;
  return { text: t('find.count', { number, total }), note };
}
