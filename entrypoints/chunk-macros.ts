import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { registerChunk } from '@/lib/core/frame/chunk';
import { macros } from '@/lib/language/macros/macros.frame';

export default defineUnlistedScript(() => registerChunk(macros));
