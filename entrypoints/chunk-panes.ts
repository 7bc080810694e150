import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/frame/chunk';
import { panes } from '@/lib/scroll/panes.frame';

export default defineUnlistedScript(() => provide(panes));
