import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/core/frame/chunk';
import { styles } from '@/lib/page/styles/styles.frame';

export default defineUnlistedScript(() => provide(styles, 'start'));
