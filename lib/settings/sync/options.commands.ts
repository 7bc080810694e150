import { booleanOption } from '@/lib/core/config/option';

export const syncing = booleanOption({ name: 'sync', default: true, global: true });
