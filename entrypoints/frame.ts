import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { startFrame } from '@/lib/frame/start.frame';
import { scrolling } from '@/lib/scroll/scroll.frame';

export default defineUnlistedScript(() => startFrame([scrolling], ['overlay', 'hints']));
