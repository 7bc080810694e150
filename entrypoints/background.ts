import { defineBackground } from 'wxt/utils/define-background';
import { startBackground } from '@/lib/catalog/start.background';

export default defineBackground(() => startBackground());
