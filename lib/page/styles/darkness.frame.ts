let pixelContext: OffscreenCanvasRenderingContext2D | null | undefined;

/** Red, green and blue up to 255, and opacity up to 1. */
function parseRgba(colour: string): number[] {
  if (colour.startsWith('rgb')) return (colour.match(/[\d.]+/g) ?? []).map(Number);
  // The computed value of a colour in another colour space stays in that space, so a canvas converts it to RGB.
  pixelContext ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!pixelContext) return [];
  pixelContext.reset();
  pixelContext.fillStyle = colour;
  pixelContext.fillRect(0, 0, 1, 1);
  const { data } = pixelContext.getImageData(0, 0, 1, 1);
  return [0, 1, 2, 3].map((index) => (data[index] ?? 0) / (index === 3 ? 255 : 1));
}

/** Undefined for a colour that is too transparent to hide what is behind it. */
function isDarkColour(colour: string): boolean | undefined {
  const [red = 0, green = 0, blue = 0, opacity = 1] = parseRgba(colour);
  return opacity < 0.6 ? undefined : 0.3 * red + 0.59 * green + 0.11 * blue < 128;
}

/** Whether the page has no background of its own, so that the window's default white shows. */
export function hasNoBackground(): boolean {
  return [document.documentElement, document.body].every((element) => {
    const style = element && getComputedStyle(element);
    return !style || (style.backgroundImage === 'none' && parseRgba(style.backgroundColor)[3] === 0);
  });
}

/** Whether an element is the background of most of the page, unlike a banner, a sidebar or a dialog's backdrop. */
function isPageBackground(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  const isBackdrop =
    getComputedStyle(element).position === 'fixed' &&
    (parseRgba(getComputedStyle(element).backgroundColor)[3] ?? 1) < 1;
  return !isBackdrop && width > innerWidth * 0.4 && height > document.documentElement.scrollHeight * 0.6;
}

/** Decides by the background in the middle of the window or, if that is an image or transparent, by the text colour. */
export function isPageDark(): boolean {
  const backgrounds = document.elementsFromPoint(innerWidth / 2, innerHeight / 2).filter(isPageBackground);
  const layers = [
    ...backgrounds.filter((element) => element !== document.documentElement),
    document.body,
    document.documentElement,
  ]
    .filter((element) => element !== null)
    .map((element) => getComputedStyle(element));
  for (const { backgroundColor, backgroundImage } of layers) {
    const dark = isDarkColour(backgroundColor);
    if (dark !== undefined) return dark;
    if (backgroundImage !== 'none') break;
  }
  return isDarkColour(layers[0]?.color ?? 'black') === false;
}
