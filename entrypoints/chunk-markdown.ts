import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { registerChunk } from '@/lib/core/frame/chunk';
import { markdownText } from '@/lib/documents/markdown/text.frame';

export default defineUnlistedScript(() => registerChunk(markdownText));
