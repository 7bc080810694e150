import { followTheme } from '@/lib/ui/themes/follow.page';
import '@/lib/browser/toolbar/popup.css';
import { showPopup } from '@/lib/browser/toolbar/popup.page';

followTheme();
void showPopup();
