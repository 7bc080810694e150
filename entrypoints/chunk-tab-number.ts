import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { tabNumber } from '@/lib/browser/titles/tab-number.frame';
import { registerChunk } from '@/lib/core/frame/chunk';

export default defineUnlistedScript(() => registerChunk(tabNumber));
