import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { registerChunk } from '@/lib/core/frame/chunk';
import { panes } from '@/lib/page/scroll/panes.frame';

export default defineUnlistedScript(() => registerChunk(panes));
