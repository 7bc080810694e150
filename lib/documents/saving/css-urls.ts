const URL_OR_IMPORT = /url\(\s*(?:"([^"\n]*)"|'([^'\n]*)'|([^\s"'()]+))\s*\)|(@import\s*)(?:"([^"\n]*)"|'([^'\n]*)')/gi;

/** Makes the URLs of a style sheet's fonts, images and imports absolute, so that the sheet works anywhere. */
export function makeCssUrlsAbsolute(css: string, base: string): string {
  return css.replace(URL_OR_IMPORT, (whole, ...groups: (string | undefined)[]) => {
    const [double, single, plain, atImport = '', ...imported] = groups;
    const address = double ?? single ?? plain ?? imported[0] ?? imported[1] ?? '';
    // A lone fragment names a part of the page itself, such as a gradient.
    const url = /^(#|[a-z][a-z\d+.-]*:|$)/i.test(address) ? undefined : URL.parse(address, base)?.href;
    return url ? `${atImport && '@import '}url("${url}")` : whole;
  });
}
