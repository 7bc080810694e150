import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { registerChunk } from '@/lib/core/frame/chunk';
import { menu } from '@/lib/page/menu/menu.frame';

export default defineUnlistedScript(() => registerChunk(menu));
