import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/core/frame/chunk';
import { outline } from '@/lib/page/reading/outline.frame';

export default defineUnlistedScript(() => provide(outline));
