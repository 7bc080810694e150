import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/frame/chunk';
import { regex } from '@/lib/find/regex.frame';

export default defineUnlistedScript(() => provide(regex));
