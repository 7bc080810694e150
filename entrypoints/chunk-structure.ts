import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { registerChunk } from '@/lib/core/frame/chunk';
import { structure } from '@/lib/page/structure/structure.frame';

export default defineUnlistedScript(() => registerChunk(structure));
