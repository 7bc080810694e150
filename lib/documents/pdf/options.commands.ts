import { booleanOption } from '@/lib/core/config/option';

export const pdfviewer = booleanOption({ name: 'pdfviewer', default: false });
