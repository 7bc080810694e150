import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { registerChunk } from '@/lib/core/frame/chunk';
import { editing } from '@/lib/page/fields/editing.frame';

export default defineUnlistedScript(() => registerChunk(editing));
