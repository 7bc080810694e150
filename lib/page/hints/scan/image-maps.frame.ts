import type { Box } from '@/lib/core/frame/geometry';

/** The bounding box of an `<area>` element's shape. */
function boxOf(area: HTMLAreaElement, image: HTMLImageElement, rect: DOMRect): Box {
  const numbers = area.coords.match(/-?[\d.]+/g)?.map(Number) ?? [];
  const shape = area.shape.toLowerCase();
  if (shape === 'default' || numbers.length < 3) return rect;
  const [x = 0, y = 0, radius = 0] = numbers;
  const corners = shape.startsWith('circ') ? [x - radius, y - radius, x + radius, y + radius] : numbers;
  const scale = rect.width / image.offsetWidth;
  const xs = corners.filter((_, index) => index % 2 === 0).map((value) => rect.left + value * scale);
  const ys = corners.filter((_, index) => index % 2 === 1).map((value) => rect.top + value * scale);
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

/** The `<area>` elements of an image's map, each with a computed box, because the browser gives them none. */
export function areasOf(image: HTMLImageElement, rect: DOMRect): { area: HTMLAreaElement; box: Box }[] {
  const name = image.useMap.replace(/^.*#/, '');
  const maps = (image.getRootNode() as ParentNode).querySelectorAll('map');
  const map = [...maps].find((one) => one.name === name || one.id === name);
  return [...(map?.querySelectorAll('area') ?? [])].map((area) => ({ area, box: boxOf(area, image, rect) }));
}
