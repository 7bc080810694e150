import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { navigation } from '@/lib/browser/navigation/navigation.frame';
import { registerChunk } from '@/lib/core/frame/chunk';

export default defineUnlistedScript(() => registerChunk(navigation));
