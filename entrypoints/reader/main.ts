import '@/lib/documents/reading/reader.css';
import { showReader } from '@/lib/documents/reading/reader.page';

void showReader();
