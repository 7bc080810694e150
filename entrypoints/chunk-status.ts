import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/frame/chunk';
import { status } from '@/lib/status/status.frame';

export default defineUnlistedScript(() => provide(status));
