import { showPopup } from '@/lib/browser/toolbar/popup.page';
import '@/lib/browser/toolbar/popup.css';
import { pdfOffer } from '@/lib/documents/pdf/offer.page';
import { followTheme } from '@/lib/ui/themes/follow-theme.page';

followTheme();
void showPopup(pdfOffer);
