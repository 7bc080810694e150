let pixel: OffscreenCanvasRenderingContext2D | null | undefined;

/** Red, green and blue up to 255, and opacity up to 1. */
function channels(colour: string): number[] {
  if (colour.startsWith('rgb')) return (colour.match(/[\d.]+/g) ?? []).map(Number);
  // Other colour spaces are computed to themselves.
  pixel ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!pixel) return [];
  pixel.reset();
  pixel.fillStyle = colour;
  pixel.fillRect(0, 0, 1, 1);
  const { data } = pixel.getImageData(0, 0, 1, 1);
  return [0, 1, 2, 3].map((index) => (data[index] ?? 0) / (index === 3 ? 255 : 1));
}

/** Undefined for a colour that lets through what is behind it. */
function isDarkColour(colour: string): boolean | undefined {
  const [red = 0, green = 0, blue = 0, opacity = 1] = channels(colour);
  return opacity < 0.6 ? undefined : 0.3 * red + 0.59 * green + 0.11 * blue < 128;
}

/** Whether the page leaves the window's own white showing. */
export function hasNoBackground(): boolean {
  return [document.documentElement, document.body].every((one) => {
    const style = one && getComputedStyle(one);
    return !style || (style.backgroundImage === 'none' && channels(style.backgroundColor)[3] === 0);
  });
}

/** A banner, a sidebar or the shade behind a dialog says nothing of the page as a whole. */
function isGround(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  const shade =
    getComputedStyle(element).position === 'fixed' && (channels(getComputedStyle(element).backgroundColor)[3] ?? 1) < 1;
  return !shade && width > innerWidth * 0.4 && height > document.documentElement.scrollHeight * 0.6;
}

/** Goes by what lies behind the middle of the page, and where that is a picture or nothing, by the colour of its text. */
export function isPageDark(): boolean {
  const grounds = document.elementsFromPoint(innerWidth / 2, innerHeight / 2).filter(isGround);
  const layers = [...grounds.filter((one) => one !== document.documentElement), document.body, document.documentElement]
    .filter((one) => one !== null)
    .map((one) => getComputedStyle(one));
  for (const { backgroundColor, backgroundImage } of layers) {
    const dark = isDarkColour(backgroundColor);
    if (dark !== undefined) return dark;
    if (backgroundImage !== 'none') break;
  }
  return isDarkColour(layers[0]?.color ?? 'black') === false;
}
