import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { registerChunk } from '@/lib/core/frame/chunk';
import { overlay } from '@/lib/ui/overlay/overlay.frame';

export default defineUnlistedScript(() => registerChunk(overlay));
