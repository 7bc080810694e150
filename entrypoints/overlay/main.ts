import '@/lib/overlay/overlay.css';
import { startOverlay } from '@/lib/overlay/start.overlay';
import { followTheme } from '@/lib/themes/follow.page';

followTheme();
startOverlay();
