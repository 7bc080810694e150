import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { registerChunk } from '@/lib/core/frame/chunk';
import { typing } from '@/lib/page/typing/typing.frame';

export default defineUnlistedScript(() => registerChunk(typing));
