import '@/lib/overlay/overlay.css';
import { startOverlay } from '@/lib/overlay/start.overlay';

startOverlay();
