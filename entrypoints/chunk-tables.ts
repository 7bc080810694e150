import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { registerChunk } from '@/lib/core/frame/chunk';
import { tables } from '@/lib/page/hints/tables/tables.frame';

export default defineUnlistedScript(() => registerChunk(tables));
