import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { registerChunk } from '@/lib/core/frame/chunk';
import { caret } from '@/lib/page/caret/caret.frame';

export default defineUnlistedScript(() => registerChunk(caret));
