import { enableKeys } from '@/lib/pages/keys.page';
import '@/lib/pages/page.css';
import { askForPermission } from '@/lib/pages/permission.page';

enableKeys();
askForPermission();
