import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { registerChunk } from '@/lib/core/frame/chunk';
import { pointer } from '@/lib/page/pointer/pointer.frame';

export default defineUnlistedScript(() => registerChunk(pointer));
