import { numberOption } from '@/lib/core/config/option';

const MONTH_MS = 30 * 24 * 3_600_000;

export const suspendtimeout = numberOption({ name: 'suspendtimeout', default: 0, min: 0, max: MONTH_MS });
