const REFERENCE = /url\(\s*(?:"([^"\n]*)"|'([^'\n]*)'|([^\s"'()]+))\s*\)|(@import\s*)(?:"([^"\n]*)"|'([^'\n]*)')/gi;

/** A style sheet that finds its fonts, images and imports from wherever it is put. */
export function absoluteCss(css: string, base: string): string {
  return css.replace(REFERENCE, (whole, ...groups: (string | undefined)[]) => {
    const [double, single, plain, atImport = '', ...imported] = groups;
    const address = double ?? single ?? plain ?? imported[0] ?? imported[1] ?? '';
    // A lone fragment names a part of the page itself, such as a gradient.
    const url = /^(#|[a-z][a-z\d+.-]*:|$)/i.test(address) ? undefined : URL.parse(address, base)?.href;
    return url ? `${atImport && '@import '}url("${url}")` : whole;
  });
}
