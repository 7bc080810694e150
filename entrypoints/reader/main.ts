import '@/lib/page/reading/reader.css';
import { showReader } from '@/lib/page/reading/reader.page';

void showReader();
