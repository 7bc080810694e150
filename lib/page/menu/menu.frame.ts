import type { InvocationOf } from '@/lib/core/ex/command';
import { chunk, type ChunkCaller } from '@/lib/core/frame/chunk';
import { isTop } from '@/lib/core/frame/dom.frame';
import { type Point, pointIn } from '@/lib/core/frame/geometry';
import type { Surface } from '@/lib/core/frame/surface.frame';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { ESCAPE, type Key } from '@/lib/core/keys/types';
import type { identifySender } from '@/lib/core/messaging/frames.background';
import { sendWithRetry } from '@/lib/core/messaging/send';
import type { HintOutcome } from '@/lib/page/hints/act/actions.frame';
import type { HintsChunk, PickedTarget } from '@/lib/page/hints/hints.frame';
import type { PointerChunk } from '@/lib/page/pointer/pointer.frame';
import { groupsFor, type RunnableRow } from './groups.frame';
import type { actions } from './menu.commands';
import { MenuMode } from './mode.frame';
import { type MenuGroup, type MenuRow, rowsOf } from './rows';
import { MenuView, outlineElement } from './view.frame';

/** What the top frame draws. `point` is in the coordinates of the frame that has the chosen element. */
interface MenuContent {
  groups: MenuGroup[];
  point: Point;
  targetFrameId: number;
}

/** A menu involves up to three frames: the one with the keys, the one with the chosen element, and the top frame. */
interface MenuMethods {
  // In the frame that has the keys:
  actions(invocation: InvocationOf<typeof actions>): Promise<void>;
  open(content: Omit<MenuContent, 'targetFrameId'>, caller?: ChunkCaller): Promise<void>;
  press(key: Key): void;

  // In the frame of the chosen element:
  picked(target: PickedTarget<{ keysFrameId: number }>): Promise<void>;
  /** Removes the outline, and runs the row with this key, if there is a key. */
  finish(key: Key | null): Promise<HintOutcome | void>;

  // In the top frame:
  draw(content: MenuContent, caller?: ChunkCaller): Promise<void>;
  highlight(index: number): void;
  erase(): void;
}

const ignore = (): undefined => undefined;

export const menu = chunk('menu', (frame): MenuMethods => {
  const menuIn = (frameId: number) => frame.chunk<MenuChunk>('menu', frameId);
  const top = menuIn(0);
  let keysFrameId = 0;
  let mode: MenuMode | undefined;
  let target: { element: Element; rows: RunnableRow[]; outline: Surface; listeners: AbortController } | undefined;
  let drawn: { view: MenuView; listeners: AbortController } | undefined;

  /** A click or a turn of the wheel outside the menu closes it. */
  function closeOnMouseUse(keysFrame: number): AbortController {
    const listeners = new AbortController();
    const close = (event: Event): void => {
      if (!drawn?.view.contains(event.target)) menuIn(keysFrame).press(ESCAPE).catch(erase);
    };
    for (const type of ['pointerdown', 'wheel'] as const) frame.on(type, close, listeners.signal);
    return listeners;
  }

  function erase(): void {
    drawn?.listeners.abort();
    drawn?.view.remove();
    drawn = undefined;
  }

  function releaseTarget(): void {
    target?.listeners.abort();
    target?.outline.remove();
    target = undefined;
  }

  async function runRow({ key, leaves }: MenuRow, targetFrameId: number): Promise<void> {
    const run = async (): Promise<void> => {
      const { message, yank, ex } = (await menuIn(targetFrameId).finish(key)) ?? {};
      if (message) frame.show(message);
      if (yank !== undefined) await frame.yank(yank);
      if (ex !== undefined) await frame.ex(ex);
    };
    if (targetFrameId !== keysFrameId) return frame.cross(run);
    if (leaves) await frame.leave();
    return run();
  }

  async function picked({ input, ...chosen }: Parameters<MenuMethods['picked']>[0]): Promise<void> {
    releaseTarget();
    const { element, point } = chosen;
    const groups = groupsFor(chosen, frame);
    const listeners = closeOnMouseUse(input.keysFrameId);
    target = { element, rows: rowsOf(groups), outline: outlineElement(frame, element), listeners };
    const plainRow = ({ key, title, leaves }: MenuRow): MenuRow => ({ key, title, leaves });
    const plainGroups = groups.map((group) => ({ ...group, rows: group.rows.map(plainRow) }));
    await menuIn(input.keysFrameId).open({ groups: plainGroups, point });
  }

  return {
    async actions() {
      if (!isTop) keysFrameId = (await sendWithRetry<typeof identifySender>('frame.where', null)).frameId;
      const then = { chunk: 'menu', method: 'picked', input: { keysFrameId } };
      if (frame.chunks.has('pointer') && (await frame.chunk<PointerChunk>('pointer').pick(then))) return;
      const element = frame.focus.field;
      if (!element) return frame.chunk<HintsChunk>('hints').pick({ among: 'anything', then, title: t('menu.pick') });
      const point = pointIn(element.getBoundingClientRect());
      return picked({ element, kind: 'field', hitElement: element, point, keepFocus: false, input: then.input });
    },

    async open(content, caller) {
      const targetFrameId = caller?.frameId ?? 0;
      mode?.end();
      await top.draw({ ...content, targetFrameId });
      mode = new MenuMode(frame, content.groups, {
        onHighlight: (index) => void top.highlight(index).catch(ignore),
        onEnd(row) {
          mode = undefined;
          const erasing = top.erase().catch(ignore);
          const finish = () => (row ? runRow(row, targetFrameId) : menuIn(targetFrameId).finish(null).catch(ignore));
          frame.hold(erasing.then(finish));
        },
      });
    },

    press: (key) => void (mode ?? fail('hints.gone')).press(key),
    picked,

    async finish(key) {
      const { element, rows = [] } = target ?? {};
      releaseTarget();
      if (key === null) return;
      const row = rows.find((one) => one.key === key);
      return row && element?.isConnected ? row.run() : fail('menu.gone');
    },

    async draw({ groups, point, targetFrameId: frameId }, caller) {
      const inTopFrame = frameId ? await frame.chunk<PointerChunk>('pointer').locate({ frameId, point }) : point;
      const keysFrame = caller?.frameId ?? 0;
      const onClick = (key: Key): void => void menuIn(keysFrame).press(key).catch(erase);
      erase();
      const view = new MenuView(frame, groups, inTopFrame ?? { x: 0, y: 0 }, onClick);
      drawn = { view, listeners: closeOnMouseUse(keysFrame) };
      view.highlight(0);
    },

    highlight: (index) => drawn?.view.highlight(index),
    erase,
  };
});

type MenuChunk = typeof menu;
