import { showHelp } from '@/lib/help/manual/viewer.page';
import '@/lib/ui/pages/page.css';
import '@/lib/help/manual/help.css';
import { enableKeys } from '@/lib/ui/pages/keys.page';

enableKeys();
showHelp();
