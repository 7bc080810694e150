import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { registerChunk } from '@/lib/core/frame/chunk';
import { styles } from '@/lib/page/styles/styles.frame';

export default defineUnlistedScript(() => registerChunk(styles, 'start'));
