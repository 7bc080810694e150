import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { sweep } from '@/lib/frame/leftovers.frame';

export default defineUnlistedScript(() => sweep());
