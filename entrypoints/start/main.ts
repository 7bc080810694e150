import { enableKeys } from '@/lib/ui/pages/keys.page';
import '@/lib/browser/tabs/start.css';
import { showStartPage } from '@/lib/browser/tabs/start.page';

enableKeys();
void showStartPage();
