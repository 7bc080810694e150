import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/core/frame/chunk';
import { hints } from '@/lib/page/hints/hints.frame';
import { rehearseAtIdle } from '@/lib/page/hints/rehearsal.frame';

export default defineUnlistedScript(() => {
  provide(hints);
  rehearseAtIdle();
});
