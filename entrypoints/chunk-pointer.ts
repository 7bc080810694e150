import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/core/frame/chunk';
import { pointer } from '@/lib/page/pointer/pointer.frame';

export default defineUnlistedScript(() => provide(pointer));
