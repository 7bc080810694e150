const PLACEHOLDER = /%[sS]|\$\d/g;
const PARAMETER = /^(?:"([^"]*)"|'([^']*)')(?:\s+|$)|^(\S+)\s*/;

export function hasPlaceholder(template: string): boolean {
  return template.search(PLACEHOLDER) >= 0;
}

/** Splits terms into `count` parameters. Quotes group words, and the last parameter takes all that is left. */
function splitParameters(terms: string, count: number): string[] {
  const parameters: string[] = [];
  let rest = terms;
  while (parameters.length < count - 1) {
    const [whole = '', double, single, bare] = PARAMETER.exec(rest) ?? [];
    parameters.push(double ?? single ?? bare ?? '');
    rest = rest.slice(whole.length);
  }
  return [...parameters, rest];
}

function encodeTerms(text: string, inPath: boolean): string {
  // A lone surrogate would make encodeURIComponent throw.
  const encoded = encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd'));
  return inPath ? encoded.replaceAll('%2F', '/') : encoded;
}

/**
 * Fills in a search engine's URL template. `%s` becomes all the terms, `%S` all the terms unescaped, and `$0` to `$9`
 * one term each.
 */
export function fillTemplate(template: string, typed: string): string {
  const terms = typed.trim();
  const highest = Math.max(0, ...Array.from(template.matchAll(/\$(\d)/g), ([, digit]) => Number(digit)));
  const parameters = splitParameters(terms, highest + 1);
  return template.replace(PLACEHOLDER, (placeholder, offset: number) => {
    if (placeholder === '%S') return terms;
    const inPath = /^[^/]*\/\/[^/?#]*\/[^?#]*$/.test(template.slice(0, offset));
    return encodeTerms(placeholder === '%s' ? terms : (parameters[Number(placeholder[1])] ?? ''), inPath);
  });
}
