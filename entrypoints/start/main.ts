import { enableKeys } from '@/lib/pages/keys.page';

enableKeys();
