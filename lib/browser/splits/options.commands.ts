import { booleanOption } from '@/lib/core/config/option';

export const splitbelow = booleanOption({ name: 'splitbelow', short: 'sb', default: false });
export const splitright = booleanOption({ name: 'splitright', short: 'spr', default: false });
export const splitview = booleanOption({ name: 'splitview', default: true });
export const fullscreen = booleanOption({ name: 'fullscreen', short: 'fs', default: false, global: true });
