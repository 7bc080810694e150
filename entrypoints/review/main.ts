import { enableKeys } from '@/lib/ui/pages/keys.page';
import '@/lib/ui/pages/page.css';
import { showScriptReview } from '@/options/review/review.page';

enableKeys();
showScriptReview();
