import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/frame/chunk';
import { styles } from '@/lib/styles/styles.frame';

export default defineUnlistedScript(() => provide(styles, 'start'));
