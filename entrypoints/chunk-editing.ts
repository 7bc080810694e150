import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/frame/chunk';
import { editing } from '@/lib/fields/editing.frame';

export default defineUnlistedScript(() => provide(editing));
