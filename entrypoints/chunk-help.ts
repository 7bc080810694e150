import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { registerChunk } from '@/lib/core/frame/chunk';
import { help } from '@/lib/help/manual/help.frame';

export default defineUnlistedScript(() => registerChunk(help));
