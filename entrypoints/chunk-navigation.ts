import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { navigation } from '@/lib/browser/navigation/navigation.frame';
import { provide } from '@/lib/core/frame/chunk';

export default defineUnlistedScript(() => provide(navigation));
