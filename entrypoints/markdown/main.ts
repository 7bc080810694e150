import '@/lib/documents/reading/reader.css';
import { showMarkdown } from '@/lib/documents/markdown/markdown.page';

void showMarkdown();
