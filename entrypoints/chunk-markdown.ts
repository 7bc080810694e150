import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/core/frame/chunk';
import { markdownText } from '@/lib/page/markdown/text.frame';

export default defineUnlistedScript(() => provide(markdownText));
