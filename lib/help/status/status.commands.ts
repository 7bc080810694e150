import { booleanOption, numberOption } from '@/lib/core/config/option';

export const showmode = booleanOption({ name: 'showmode', short: 'smd', default: true });
export const showcmd = booleanOption({ name: 'showcmd', short: 'sc', default: true });
export const mapsuggest = numberOption({ name: 'mapsuggest', default: 48, min: 0, max: 500 });
