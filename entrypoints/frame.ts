import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { startWhenNeeded } from '@/lib/frame/wake.frame';

/* eslint-disable @typescript-eslint/no-require-imports -- unlike `import`, it runs a module only when called, and at once */
export default defineUnlistedScript(() =>
  startWhenNeeded(() => {
    const { startFrame } = require('@/lib/frame/start.frame') as typeof import('@/lib/frame/start.frame');
    const { scrolling } = require('@/lib/scroll/scroll.frame') as typeof import('@/lib/scroll/scroll.frame');
    return startFrame([scrolling], ['overlay', 'hints']);
  }),
);
