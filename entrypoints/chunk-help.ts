import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/frame/chunk';
import { help } from '@/lib/help/help.frame';

export default defineUnlistedScript(() => provide(help));
