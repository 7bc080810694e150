import { followTheme } from '@/lib/themes/follow.page';
import '@/lib/toolbar/popup.css';
import { showPopup } from '@/lib/toolbar/popup.page';

followTheme();
void showPopup();
