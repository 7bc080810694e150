import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/frame/chunk';
import { idle } from '@/lib/idle/idle.frame';

export default defineUnlistedScript(() => provide(idle));
