import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { registerChunk } from '@/lib/core/frame/chunk';
import { status } from '@/lib/help/status/status.frame';

export default defineUnlistedScript(() => registerChunk(status));
