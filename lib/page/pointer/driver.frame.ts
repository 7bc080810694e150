import type { InvocationOf } from '@/lib/core/ex/command';
import { elementAt } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import type { Point } from '@/lib/core/frame/geometry';
import { fail } from '@/lib/core/i18n/errors';
import type { PointerClickKind } from './actions.frame';
import { PointerCursor, takeKeyboardFocus, viewportSize } from './cursor.frame';
import type { pointermove } from './pointer.commands';
import type {
  PointerActionInput,
  PointerActionName,
  PointerActionResult,
  PointerRouter,
  PointerSelection,
  PointerSelectRequest,
} from './router.frame';

type PointerDestination = Exclude<InvocationOf<typeof pointermove>['args']['where'], 'hint' | 'match'>;

const DIRECTIONS = { left: ['x', -1], right: ['x', 1], up: ['y', -1], down: ['y', 1] } as const;
/** A distance greater than the length of any page. */
const SCROLL_TO_END_PX = 2 ** 25;

/** Moves the pointer and runs its actions. It is used in the top frame only. */
export class PointerDriver {
  private position: Point | undefined;
  private cursor: PointerCursor | undefined;
  /** The text that is selected so far. Undefined unless the pointer is selecting. */
  private selectedText: string | undefined;

  constructor(
    private readonly frame: Frame,
    private readonly router: PointerRouter,
  ) {}

  /** Where the pointer is. It starts in the middle of the window, and later reappears where it was last. */
  get point(): Point {
    const size = viewportSize();
    const { x, y } = this.position ?? { x: size.x / 2, y: size.y / 2 };
    const clamp = (value: number, length: number): number => Math.round(Math.max(0, Math.min(value, length - 1)));
    return { x: clamp(x, size.x), y: clamp(y, size.y) };
  }

  get showing(): boolean {
    return !!this.cursor;
  }

  /** Fails while the pointer is hidden, so that no command acts on a point that the user cannot see. */
  requireShowing(): this {
    return this.showing ? this : fail('pointer.notShowing');
  }

  runAction<Name extends PointerActionName>(
    action: Name,
    input: PointerActionInput<Name>,
  ): Promise<PointerActionResult<Name>> {
    return this.router.run({ point: this.point, action, input }) as Promise<PointerActionResult<Name>>;
  }

  async moveTo(point: Point): Promise<void> {
    this.position = point;
    this.cursor ??= new PointerCursor(this.frame, () => this.onCursorEnd());
    const { cursor } = this;
    // Reading `this.point` clamps the position to the viewport.
    this.position = this.point;
    cursor.draw(this.position);
    cursor.setTooltip((await this.runAction('hover', undefined)) ?? '');
    if (this.selectedText !== undefined) await this.select('extend');
  }

  async move(where: PointerDestination, pixels: number, count: number): Promise<void> {
    const [point, size] = [this.point, viewportSize()];
    if (where === 'left' || where === 'right' || where === 'up' || where === 'down') {
      const [coordinate, sign] = DIRECTIONS[where];
      const wanted = point[coordinate] + sign * pixels * count;
      const overshoot = wanted < 0 ? wanted : Math.max(0, wanted - size[coordinate] + 1);
      // A step of one pixel never scrolls the page: it is for precise aiming, and scrolling would move the target.
      if (overshoot && pixels > 1)
        await this.runAction('scroll', { axis: coordinate === 'x' ? 'left' : 'top', distance: overshoot });
      return this.moveTo({ ...point, [coordinate]: wanted });
    }
    if (where.startsWith('page'))
      await this.runAction('scroll', {
        axis: 'top',
        distance: where === 'pagetop' ? -SCROLL_TO_END_PX : SCROLL_TO_END_PX,
      });
    const destinations = {
      leftmost: { x: 0 },
      rightmost: { x: size.x },
      center: { x: size.x / 2 },
      top: { y: 0 },
      pagetop: { y: 0 },
      middle: { y: size.y / 2 },
      bottom: { y: size.y },
      pagebottom: { y: size.y },
    };
    return this.moveTo({ ...point, ...destinations[where] });
  }

  async scroll(where: keyof typeof DIRECTIONS, pixels: number): Promise<void> {
    const [coordinate, sign] = DIRECTIONS[where];
    await this.runAction('scroll', { axis: coordinate === 'x' ? 'left' : 'top', distance: sign * pixels, wheel: true });
    await this.moveTo(this.point);
  }

  async click(how: PointerClickKind): Promise<void> {
    await this.requireShowing().takeSelection();
    const click = async (): Promise<void> => {
      if ((await this.runAction('click', how))?.typing) return this.cursor?.end();
      takeKeyboardFocus(this.frame);
      this.cursor?.draw(this.point);
    };
    const overFrame = elementAt(this.point.x, this.point.y)?.matches('iframe, frame');
    await (overFrame ? this.frame.cross(click) : this.frame.leave().then(click));
  }

  async toggleSelecting(): Promise<void> {
    if (this.selectedText !== undefined) {
      await this.takeSelection();
      return;
    }
    await this.moveTo(this.point);
    await this.select('begin');
    this.cursor?.setSelecting(true);
  }

  async swapSelectionEnds(): Promise<void> {
    if (this.selectedText === undefined) fail('pointer.notSelecting');
    const { point } = (await this.select('swap')) ?? {};
    if (!point) return;
    // The other end of the selection may have been scrolled out of view.
    const distance = point.y < 0 || point.y >= viewportSize().y ? point.y - this.point.y : 0;
    if (distance) await this.runAction('scroll', { axis: 'top', distance });
    this.position = { x: point.x, y: point.y - distance };
    this.cursor?.draw(this.point);
  }

  /** Ends the selection, if one is being made, and returns its text. */
  async takeSelection(): Promise<string | undefined> {
    const text = this.selectedText;
    if (text === undefined) return undefined;
    await this.select('end');
    this.selectedText = undefined;
    this.cursor?.setSelecting(false);
    return text;
  }

  async stop(): Promise<void> {
    if ((await this.takeSelection()) === undefined) this.cursor?.end();
  }

  private async select(step: PointerSelectRequest['step']): Promise<PointerSelection | undefined> {
    const selected = await this.router.select({ point: this.point, step });
    this.selectedText = selected?.text ?? '';
    return selected;
  }

  private onCursorEnd(): void {
    this.cursor = this.selectedText = undefined;
    this.router.leavePage().catch(() => undefined);
  }
}
