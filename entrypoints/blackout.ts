import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { startBlackout } from '@/lib/page/styles/blackout.frame';

export default defineUnlistedScript(() => startBlackout(3000));
