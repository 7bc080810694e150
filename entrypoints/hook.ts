import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { hookListeners } from '@/lib/hints/listener-hook.frame';

export default defineUnlistedScript({ globalName: false, main: hookListeners });
