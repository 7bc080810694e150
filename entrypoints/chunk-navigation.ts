import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/frame/chunk';
import { navigation } from '@/lib/navigation/navigation.frame';

export default defineUnlistedScript(() => provide(navigation));
