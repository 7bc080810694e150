import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/frame/chunk';
import { find } from '@/lib/find/find.frame';

export default defineUnlistedScript(() => provide(find));
