import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { removeStaleUi } from '@/lib/core/frame/leftovers.frame';

export default defineUnlistedScript(() => removeStaleUi());
