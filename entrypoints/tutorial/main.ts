import { enableKeys } from '@/lib/pages/keys.page';
import '@/lib/pages/page.css';
import '@/lib/help/tutorial.css';
import { showTutorial } from '@/lib/help/tutorial.page';

enableKeys();
showTutorial();
