import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/frame/chunk';
import { media } from '@/lib/media/media.frame';

export default defineUnlistedScript(() => provide(media));
