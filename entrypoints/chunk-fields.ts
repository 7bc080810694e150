import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { registerChunk } from '@/lib/core/frame/chunk';
import { fields } from '@/lib/page/fields/fields.frame';

export default defineUnlistedScript(() => registerChunk(fields));
