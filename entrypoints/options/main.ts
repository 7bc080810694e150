import { enableKeys } from '@/lib/pages/keys.page';
import '@/lib/pages/page.css';
import '@/options/options.css';
import { showRcEditor } from '@/options/rc-editor.page';

enableKeys();
void showRcEditor();
