import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { registerChunk } from '@/lib/core/frame/chunk';
import { markdownText } from '@/lib/page/markdown/text.frame';

export default defineUnlistedScript(() => registerChunk(markdownText));
