import { booleanOption, stringOption } from '@/lib/core/config/option';

export const tabnumbers = booleanOption({ name: 'tabnumbers', default: false });
export const titlestring = stringOption({ name: 'titlestring', default: '' });
