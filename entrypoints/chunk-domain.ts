import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/frame/chunk';
import { domain } from '@/lib/navigation/domain.frame';

export default defineUnlistedScript(() => provide(domain));
