import { enableKeys } from '@/lib/ui/pages/keys.page';
import '@/lib/ui/pages/page.css';
import '@/lib/help/tutorial/tutorial.css';
import { showTutorial } from '@/lib/help/tutorial/tutorial.page';

enableKeys();
showTutorial();
