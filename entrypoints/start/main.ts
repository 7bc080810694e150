import { enableKeys } from '@/lib/pages/keys.page';
import '@/lib/tabs/start.css';
import { showStartPage } from '@/lib/tabs/start.page';

enableKeys();
void showStartPage();
