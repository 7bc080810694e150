const FILES = import.meta.glob<string>('./schemes/*.css', { query: '?raw', import: 'default', eager: true });

const DECLARATIONS = new Map(
  Object.entries(FILES).map(([file, css]) => [
    file.replace(/^.*\/|\.css$/g, ''),
    css.slice(css.indexOf('{') + 1, css.lastIndexOf('}')).replace(/\s+/g, ' '),
  ]),
);

export const SCHEME_NAMES = [...new Set(['default', ...DECLARATIONS.keys()])];

/** A colour scheme as CSS declarations. Properties that the scheme leaves out come from the default scheme. */
export function schemeCss(name: string): string {
  return [...new Set(['default', name])].map((each) => DECLARATIONS.get(each)).join('');
}
