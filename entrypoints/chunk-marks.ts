import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { marks } from '@/lib/browser/marks/marks.frame';
import { provide } from '@/lib/core/frame/chunk';

export default defineUnlistedScript(() => provide(marks));
