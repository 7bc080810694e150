import '@/lib/page/reading/reader.css';
import { showMarkdown } from '@/lib/page/markdown/markdown.page';

void showMarkdown();
