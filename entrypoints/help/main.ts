import { enableKeys } from '@/lib/pages/keys.page';
import '@/lib/pages/page.css';
import '@/lib/help/help.css';
import { showHelp } from '@/lib/help/help.page';

enableKeys();
showHelp();
