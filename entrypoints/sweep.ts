import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { sweep } from '@/lib/core/frame/leftovers.frame';

export default defineUnlistedScript(() => sweep());
