import { enableKeys } from '@/lib/ui/pages/keys.page';
import '@/lib/ui/pages/page.css';
import { askForPermission } from '@/lib/ui/pages/permission.page';

enableKeys();
askForPermission();
