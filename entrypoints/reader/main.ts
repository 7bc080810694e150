import '@/lib/reading/reader.css';
import { showReader } from '@/lib/reading/reader.page';

void showReader();
