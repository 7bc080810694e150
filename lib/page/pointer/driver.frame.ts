import type { InvocationOf } from '@/lib/core/ex/command';
import { elementAt } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import type { Point } from '@/lib/core/frame/geometry';
import { fail } from '@/lib/core/i18n/errors';
import { Cursor, takeFocus, viewSize } from './cursor.frame';
import type { Click } from './deeds.frame';
import type { pointermove } from './pointer.commands';
import type { DeedName, InputOf, Reach, ResultOf, Selected, Selecting } from './reach.frame';

type Where = Exclude<InvocationOf<typeof pointermove>['args']['where'], 'hint' | 'match'>;

const DIRECTIONS = { left: ['x', -1], right: ['x', 1], up: ['y', -1], down: ['y', 1] } as const;
/** Further than any page is long. */
const FAR = 2 ** 25;

/** Moves the pointer and acts with it, in the top frame. */
export class Driver {
  private at: Point | undefined;
  private cursor: Cursor | undefined;
  /** The text so far, while the pointer is selecting. */
  private selected: string | undefined;

  constructor(
    private readonly frame: Frame,
    private readonly reach: Reach,
  ) {}

  /** It starts in the middle of the window, and later where it was left. */
  get point(): Point {
    const size = viewSize();
    const { x, y } = this.at ?? { x: size.x / 2, y: size.y / 2 };
    const fit = (value: number, room: number): number => Math.round(Math.max(0, Math.min(value, room - 1)));
    return { x: fit(x, size.x), y: fit(y, size.y) };
  }

  get showing(): boolean {
    return !!this.cursor;
  }

  /** Nothing acts on a place that the user cannot see. */
  shown(): this {
    return this.showing ? this : fail('pointer.notShowing');
  }

  do<Name extends DeedName>(deed: Name, input: InputOf<Name>): Promise<ResultOf<Name>> {
    return this.reach.run({ point: this.point, deed, input }) as Promise<ResultOf<Name>>;
  }

  async moveTo(point: Point): Promise<void> {
    this.at = point;
    const cursor = (this.cursor ??= new Cursor(this.frame, () => this.ended()));
    cursor.draw((this.at = this.point));
    cursor.explain((await this.do('hover', undefined)) ?? '');
    if (this.selected !== undefined) await this.select('extend');
  }

  async move(where: Where, pixels: number, count: number): Promise<void> {
    const [point, size] = [this.point, viewSize()];
    if (where === 'left' || where === 'right' || where === 'up' || where === 'down') {
      const [along, sign] = DIRECTIONS[where];
      const wanted = point[along] + sign * pixels * count;
      const beyond = wanted < 0 ? wanted : Math.max(0, wanted - size[along] + 1);
      // The finest step is for aiming, which scrolling would spoil.
      if (beyond && pixels > 1) await this.do('scroll', { axis: along === 'x' ? 'left' : 'top', distance: beyond });
      return this.moveTo({ ...point, [along]: wanted });
    }
    if (where.startsWith('page')) await this.do('scroll', { axis: 'top', distance: where === 'pagetop' ? -FAR : FAR });
    const places = {
      leftmost: { x: 0 },
      rightmost: { x: size.x },
      center: { x: size.x / 2 },
      top: { y: 0 },
      pagetop: { y: 0 },
      middle: { y: size.y / 2 },
      bottom: { y: size.y },
      pagebottom: { y: size.y },
    };
    return this.moveTo({ ...point, ...places[where] });
  }

  async scroll(where: keyof typeof DIRECTIONS, pixels: number): Promise<void> {
    const [along, sign] = DIRECTIONS[where];
    await this.do('scroll', { axis: along === 'x' ? 'left' : 'top', distance: sign * pixels, wheel: true });
    await this.moveTo(this.point);
  }

  async click(how: Click): Promise<void> {
    await this.shown().takeSelection();
    const click = async (): Promise<void> => {
      if ((await this.do('click', how))?.typing) return this.cursor?.end();
      takeFocus(this.frame);
      this.cursor?.draw(this.point);
    };
    const overFrame = elementAt(this.point.x, this.point.y)?.matches('iframe, frame');
    await (overFrame ? this.frame.cross(click) : this.frame.leave().then(click));
  }

  async toggleSelecting(): Promise<void> {
    if (this.selected !== undefined) return void (await this.takeSelection());
    await this.moveTo(this.point);
    await this.select('begin');
    this.cursor?.setSelecting(true);
  }

  async swap(): Promise<void> {
    if (this.selected === undefined) fail('pointer.notSelecting');
    const { point } = (await this.select('swap')) ?? {};
    if (!point) return;
    // The other end may have been scrolled out of view.
    const distance = point.y < 0 || point.y >= viewSize().y ? point.y - this.point.y : 0;
    if (distance) await this.do('scroll', { axis: 'top', distance });
    this.at = { x: point.x, y: point.y - distance };
    this.cursor?.draw(this.point);
  }

  /** Ends the selection, if one is being made, and gives its text. */
  async takeSelection(): Promise<string | undefined> {
    const text = this.selected;
    if (text === undefined) return undefined;
    await this.select('end');
    this.selected = undefined;
    this.cursor?.setSelecting(false);
    return text;
  }

  async stop(): Promise<void> {
    if ((await this.takeSelection()) === undefined) this.cursor?.end();
  }

  private async select(step: Selecting['step']): Promise<Selected | undefined> {
    const selected = await this.reach.select({ point: this.point, step });
    this.selected = selected?.text ?? '';
    return selected;
  }

  private ended(): void {
    this.cursor = this.selected = undefined;
    this.reach.leave().catch(() => undefined);
  }
}
