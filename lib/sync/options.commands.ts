import { booleanOption } from '@/lib/config/option';

export const syncing = booleanOption({ name: 'sync', default: true, global: true });
