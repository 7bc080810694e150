import { booleanOption } from '@/lib/config/option';

export const pdfviewer = booleanOption({ name: 'pdfviewer', default: false });
