import { serveClipboard } from '@/lib/core/dispatch/clipboard.page';

serveClipboard();
