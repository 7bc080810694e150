import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { idle } from '@/lib/browser/idle/idle.frame';
import { provide } from '@/lib/core/frame/chunk';

export default defineUnlistedScript(() => provide(idle));
