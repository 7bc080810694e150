export const HEADINGS = 'h1, h2, h3, h4, h5, h6, [role=heading]';
/** Headings in menus name parts of the site, not parts of the text. */
export const MENUS = 'nav, [role=navigation]';
