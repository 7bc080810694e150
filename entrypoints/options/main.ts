import { enableKeys } from '@/lib/ui/pages/keys.page';
import '@/lib/ui/pages/page.css';
import '@/options/options.css';
import { showOptions } from '@/options/shell.page';

enableKeys();
showOptions();
