import { serveClipboard } from '@/lib/ex/clipboard.page';

serveClipboard();
