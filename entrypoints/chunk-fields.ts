import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/core/frame/chunk';
import { fields } from '@/lib/page/fields/fields.frame';

export default defineUnlistedScript(() => provide(fields));
