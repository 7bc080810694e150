import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { lowerVeil } from '@/lib/page/styles/veil.frame';

export default defineUnlistedScript(() => lowerVeil(3000));
