import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/frame/chunk';
import { marks } from '@/lib/marks/marks.frame';

export default defineUnlistedScript(() => provide(marks));
