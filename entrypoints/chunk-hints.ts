import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/frame/chunk';
import { hints } from '@/lib/hints/hints.frame';
import { rehearseAtIdle } from '@/lib/hints/rehearsal.frame';

export default defineUnlistedScript(() => {
  provide(hints);
  rehearseAtIdle();
});
