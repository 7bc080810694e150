import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/frame/chunk';
import { capture } from '@/lib/saving/capture.frame';

export default defineUnlistedScript(() => provide(capture));
