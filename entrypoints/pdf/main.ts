import '@/lib/page/pdf/pdf.css';
import { showPdf } from '@/lib/page/pdf/pdf.page';

showPdf();
