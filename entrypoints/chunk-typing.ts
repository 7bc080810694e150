import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/frame/chunk';
import { typing } from '@/lib/typing/typing.frame';

export default defineUnlistedScript(() => provide(typing));
