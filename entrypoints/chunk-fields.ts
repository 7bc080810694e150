import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/frame/chunk';
import { fields } from '@/lib/fields/fields.frame';

export default defineUnlistedScript(() => provide(fields));
