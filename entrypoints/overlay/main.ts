import '@/lib/ui/overlay/overlay.css';
import { keySheet, type SheetMethods } from '@/lib/help/manual/sheet.overlay';
import { startOverlay } from '@/lib/ui/overlay/start.overlay';
import { followTheme } from '@/lib/ui/themes/follow.page';

followTheme();
startOverlay((): SheetMethods => ({ sheet: keySheet() }));
