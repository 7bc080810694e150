import { enableKeys } from '@/lib/pages/keys.page';
import '@/lib/pages/page.css';
import '@/lib/help/help.css';
import { showHelp } from '@/lib/help/viewer.page';

enableKeys();
showHelp();
