import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/frame/chunk';
import { prompt } from '@/lib/prompt/prompt.frame';

export default defineUnlistedScript(() => provide(prompt));
