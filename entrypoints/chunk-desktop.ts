import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { registerChunk } from '@/lib/core/frame/chunk';
import { desktop } from '@/lib/integrations/companion/desktop.frame';

export default defineUnlistedScript(() => registerChunk(desktop));
