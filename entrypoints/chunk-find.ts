import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { registerChunk } from '@/lib/core/frame/chunk';
import { find } from '@/lib/page/find/find.frame';

export default defineUnlistedScript(() => registerChunk(find));
