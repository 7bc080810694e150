import { enableKeys } from '@/lib/pages/keys.page';
import '@/lib/pages/page.css';
import '@/options/options.css';
import { showOptions } from '@/options/shell.page';

enableKeys();
showOptions();
