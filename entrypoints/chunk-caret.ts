import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/frame/chunk';
import { caret } from '@/lib/caret/caret.frame';

export default defineUnlistedScript(() => provide(caret));
