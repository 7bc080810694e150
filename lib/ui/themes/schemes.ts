const FILES = import.meta.glob<string>('./schemes/*.css', { query: '?raw', import: 'default', eager: true });

const DECLARATIONS = new Map(
  Object.entries(FILES).map(([file, css]) => [
    file.replace(/^.*\/|\.css$/g, ''),
    css.slice(css.indexOf('{') + 1, css.lastIndexOf('}')).replace(/\s+/g, ' '),
  ]),
);

export const SCHEME_NAMES = [...new Set(['default', ...DECLARATIONS.keys()])];

/** A colour scheme as CSS declarations. What it leaves out is as in the default one. */
export function schemeCss(name: string): string {
  return [...new Set(['default', name])].map((each) => DECLARATIONS.get(each)).join('');
}
