import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { idle } from '@/lib/browser/idle/idle.frame';
import { registerChunk } from '@/lib/core/frame/chunk';

export default defineUnlistedScript(() => registerChunk(idle));
