import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { registerChunk } from '@/lib/core/frame/chunk';
import { words } from '@/lib/page/hints/words/words.frame';

export default defineUnlistedScript(() => registerChunk(words));
