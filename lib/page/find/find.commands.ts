import { booleanOption } from '@/lib/core/config/option';
import { optional, restOfLine } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';

export const incsearch = booleanOption({ name: 'incsearch', short: 'is', default: true });
export const hlsearch = booleanOption({ name: 'hlsearch', short: 'hls', default: true });
export const ignorecase = booleanOption({ name: 'ignorecase', short: 'ic', default: true });
export const smartcase = booleanOption({ name: 'smartcase', short: 'scs', default: true });
export const wrapscan = booleanOption({ name: 'wrapscan', short: 'ws', default: true });
export const linksearch = booleanOption({ name: 'linksearch', short: 'lks', default: false });
export const regexsearch = booleanOption({ name: 'regexsearch', default: false });

const jumps = { page: 'find', count: true, unrepeatable: true };

export const find = command({ name: 'find', bang: true, args: { pattern: optional(restOfLine()) }, ...jumps });
export const findnext = command({ name: 'findnext', holdable: true, ...jumps });
export const findprevious = command({ name: 'findprevious', holdable: true, ...jumps });
export const findword = command({ name: 'findword', bang: true, ...jumps });
export const nohlsearch = command({ name: 'noh[lsearch]', page: 'find', unrepeatable: true });
