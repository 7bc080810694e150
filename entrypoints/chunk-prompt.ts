import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { registerChunk } from '@/lib/core/frame/chunk';
import { prompt } from '@/lib/ui/prompt/prompt.frame';

export default defineUnlistedScript(() => registerChunk(prompt));
