import type { Frame } from '@/lib/core/frame/frame.frame';
import type { Point } from '@/lib/core/frame/geometry';
import { element, Surface } from '@/lib/core/frame/surface.frame';
import { t } from '@/lib/core/i18n/text';
import type { Key } from '@/lib/core/keys/types';
import css from './menu.css?inline';
import { columnsOf, type MenuGroup, type MenuRow } from './rows';

/** The distance from the chosen point, and the least distance from the window's edges. */
const GAP_PX = 14;

/** Draws a frame around the chosen element, in that element's own frame. */
export function outlineElement(frame: Frame, chosen: Element): Surface {
  const { x, y, width, height } = chosen.getBoundingClientRect();
  const surface = new Surface(frame, css);
  const outline = element('div', 'outline');
  Object.assign(outline.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
  surface.layer.append(outline);
  surface.show();
  return surface;
}

/** The menu on the screen. Only the top frame has one, because a subframe may be too small for it. */
export class MenuView {
  private readonly surface: Surface;
  private readonly box = element('div', 'chip menu');
  private readonly rows: HTMLElement[] = [];
  private readonly announcement = element('div', 'announcement');

  constructor(
    private readonly frame: Frame,
    groups: MenuGroup[],
    point: Point,
    private readonly onClick: (key: Key) => void,
  ) {
    const columns = columnsOf(groups).map((column) =>
      element('div', 'column', ...column.map((group) => this.createGroup(group))),
    );
    const list = element('div', 'groups', ...columns);
    Object.assign(list, { role: 'menu', ariaLabel: t('title.actions') });
    // The page keeps the focus, so screen readers learn of the highlighted row from this.
    this.announcement.role = 'status';
    this.box.append(list, element('footer', '', t('menu.keys')), this.announcement);
    // Without this, a click on the menu takes the focus from the page.
    this.box.addEventListener('mousedown', (event) => event.preventDefault());
    this.surface = new Surface(frame, css);
    this.surface.layer.append(this.box);
    this.surface.show();
    this.placeBeside(point);
  }

  contains(target: EventTarget | null): boolean {
    return target === this.surface.host;
  }

  highlight(index: number): void {
    for (const [at, row] of this.rows.entries()) row.classList.toggle('highlighted', at === index);
    const row = this.rows[index];
    row?.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    this.announcement.textContent = row?.ariaLabel ?? '';
  }

  remove(): void {
    this.surface.remove();
  }

  private createGroup({ heading, detail, rows }: MenuGroup): HTMLElement {
    // The detail may come from another site's frame. This page's scripts could search it if it were not inert.
    const shownDetail = Object.assign(element('bdi', 'detail', detail), { inert: true });
    const header = element('div', 'heading', element('b', '', heading), shownDetail);
    const section = element('div', 'group', header, ...rows.map((row) => this.createRow(row)));
    return Object.assign(section, { role: 'group', ariaLabel: heading });
  }

  private createRow({ key, title }: MenuRow): HTMLElement {
    const keyName = key === ' ' ? t('menu.space') : key;
    const row = element('div', 'row', element('span', 'title', title), element('kbd', '', keyName));
    Object.assign(row, { role: 'menuitem', ariaLabel: `${title}, ${keyName}` });
    row.addEventListener(
      'click',
      this.frame.trustedOnly(() => this.onClick(key)),
    );
    this.rows.push(row);
    return row;
  }

  private placeBeside({ x, y }: Point): void {
    const { offsetWidth: width, offsetHeight: height, style } = this.box;
    const { clientWidth, clientHeight } = this.surface.layer;
    const clamp = (start: number, room: number): string => `${Math.max(GAP_PX, Math.min(start, room - GAP_PX))}px`;
    const fitsBelow = y + height + 2 * GAP_PX <= clientHeight;
    style.left = clamp(x + GAP_PX, clientWidth - width);
    style.top = clamp(fitsBelow ? y + GAP_PX : y - GAP_PX - height, clientHeight - height);
  }
}
