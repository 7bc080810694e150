import { showStartPage } from '@/lib/browser/tabs/start.page';
import '@/lib/browser/tabs/start.css';
import { enableKeys } from '@/lib/ui/pages/keys.page';

enableKeys();
void showStartPage();
