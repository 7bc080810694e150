import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { startWhenNeeded } from '@/lib/core/frame/deferred-start.frame';

// Unlike `import`, `require` runs a module only when it is called, and synchronously.
/* eslint-disable @typescript-eslint/no-require-imports -- see above */
export default defineUnlistedScript(() =>
  startWhenNeeded(() => {
    const { startFrame } = require('@/lib/core/frame/start.frame') as typeof import('@/lib/core/frame/start.frame');
    const { scrolling } = require('@/lib/page/scroll/scroll.frame') as typeof import('@/lib/page/scroll/scroll.frame');
    return startFrame([scrolling], ['overlay', 'hints']);
  }),
);
