import { enableKeys } from '@/lib/pages/keys.page';
import '@/lib/reading/reader.css';
import { showReader } from '@/lib/reading/reader.page';

void showReader().finally(enableKeys);
