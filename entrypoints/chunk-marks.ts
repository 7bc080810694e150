import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { marks } from '@/lib/browser/marks/marks.frame';
import { registerChunk } from '@/lib/core/frame/chunk';

export default defineUnlistedScript(() => registerChunk(marks));
