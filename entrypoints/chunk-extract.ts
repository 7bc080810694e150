import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/frame/chunk';
import { extract } from '@/lib/reading/extract.frame';

export default defineUnlistedScript(() => provide(extract));
