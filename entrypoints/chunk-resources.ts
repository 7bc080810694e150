import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { registerChunk } from '@/lib/core/frame/chunk';
import { resources } from '@/lib/page/resources/resources.frame';

export default defineUnlistedScript(() => registerChunk(resources));
