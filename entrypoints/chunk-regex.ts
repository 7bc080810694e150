import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { registerChunk } from '@/lib/core/frame/chunk';
import { regex } from '@/lib/page/find/regex.frame';

export default defineUnlistedScript(() => registerChunk(regex));
