import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { domain } from '@/lib/browser/navigation/domain.frame';
import { registerChunk } from '@/lib/core/frame/chunk';

export default defineUnlistedScript(() => registerChunk(domain));
