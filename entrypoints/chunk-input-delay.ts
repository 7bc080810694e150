import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { registerChunk } from '@/lib/core/frame/chunk';
import { inputDelay } from '@/lib/core/frame/input-delay.frame';

export default defineUnlistedScript(() => registerChunk(inputDelay));
