import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { removeStaleUi } from '@/lib/core/frame/stale-ui.frame';

export default defineUnlistedScript(() => removeStaleUi());
