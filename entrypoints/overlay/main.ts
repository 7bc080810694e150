import { browser } from 'wxt/browser';
import '@/lib/ui/overlay/overlay.css';
import { keySheet, type SheetMethods } from '@/lib/help/manual/key-sheet.overlay';
import { type TabHintsMethods, tabHintsPanel } from '@/lib/page/hints/tabs/tab-hints.overlay';
import { startOverlay } from '@/lib/ui/overlay/start.overlay';
import { followTheme } from '@/lib/ui/themes/follow-theme.page';

document.documentElement.lang = browser.i18n.getUILanguage();
followTheme();
startOverlay((panels): SheetMethods & TabHintsMethods => ({ sheet: keySheet(), tabHints: tabHintsPanel(panels) }));
