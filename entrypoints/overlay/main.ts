import '@/lib/ui/overlay/overlay.css';
import { keySheet, type SheetMethods } from '@/lib/help/manual/key-sheet.overlay';
import { startOverlay } from '@/lib/ui/overlay/start.overlay';
import { followTheme } from '@/lib/ui/themes/follow-theme.page';

followTheme();
startOverlay((): SheetMethods => ({ sheet: keySheet() }));
