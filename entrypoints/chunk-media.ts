import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { registerChunk } from '@/lib/core/frame/chunk';
import { media } from '@/lib/page/media/media.frame';

export default defineUnlistedScript(() => registerChunk(media));
