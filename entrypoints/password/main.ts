import '@/lib/ui/pages/page.css';
import { showPasswordPrompt } from '@/lib/ui/prompt/password.page';
import { followTheme } from '@/lib/ui/themes/follow-theme.page';

followTheme();
void showPasswordPrompt();
