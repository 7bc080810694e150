import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/frame/chunk';
import { desktop } from '@/lib/native/desktop.frame';

export default defineUnlistedScript(() => provide(desktop));
