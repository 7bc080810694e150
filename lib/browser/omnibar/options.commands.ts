import { charlistOption, listOption } from '@/lib/core/config/option';

export const complete = charlistOption({ name: 'complete', short: 'cpt', default: 'tbhsS', values: [...'tbhsS'] });
export const suggestengines = listOption({ name: 'suggestengines', default: [] });
