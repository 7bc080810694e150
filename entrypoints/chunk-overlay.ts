import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/frame/chunk';
import { overlay } from '@/lib/overlay/overlay.frame';

export default defineUnlistedScript(() => provide(overlay));
