import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { provide } from '@/lib/core/frame/chunk';
import { prompt } from '@/lib/ui/prompt/prompt.frame';

export default defineUnlistedScript(() => provide(prompt));
