import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/frame/chunk';
import { pointer } from '@/lib/pointer/pointer.frame';

export default defineUnlistedScript(() => provide(pointer));
