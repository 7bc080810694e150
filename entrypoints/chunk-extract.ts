import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { registerChunk } from '@/lib/core/frame/chunk';
import { extract } from '@/lib/documents/reading/extract.frame';

export default defineUnlistedScript(() => registerChunk(extract));
