import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { registerChunk } from '@/lib/core/frame/chunk';
import { capture } from '@/lib/documents/saving/capture.frame';

export default defineUnlistedScript(() => registerChunk(capture));
