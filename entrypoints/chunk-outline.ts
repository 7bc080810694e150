import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { registerChunk } from '@/lib/core/frame/chunk';
import { outline } from '@/lib/documents/reading/outline.frame';

export default defineUnlistedScript(() => registerChunk(outline));
