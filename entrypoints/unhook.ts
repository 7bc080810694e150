import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { UNHOOK } from '@/lib/page/hints/page-hook/listener-probe';

export default defineUnlistedScript(() => void window.dispatchEvent(new Event(UNHOOK)));
