import '@/lib/reading/reader.css';
import { showMarkdown } from '@/lib/markdown/markdown.page';

void showMarkdown();
