import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { startWorld } from '@/lib/integrations/plugins/start.world';

export default defineUnlistedScript(() => startWorld());
