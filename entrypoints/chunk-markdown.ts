import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/frame/chunk';
import { markdownText } from '@/lib/markdown/text.frame';

export default defineUnlistedScript(() => provide(markdownText));
