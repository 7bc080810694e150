import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/frame/chunk';
import { outline } from '@/lib/reading/outline.frame';

export default defineUnlistedScript(() => provide(outline));
