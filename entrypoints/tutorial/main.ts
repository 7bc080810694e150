import { showTutorial } from '@/lib/help/tutorial/tutorial.page';
import '@/lib/ui/pages/page.css';
import '@/lib/help/tutorial/tutorial.css';
import '@/lib/help/tutorial/practice-site.css';
import { enableKeys } from '@/lib/ui/pages/keys.page';

enableKeys();
showTutorial();
