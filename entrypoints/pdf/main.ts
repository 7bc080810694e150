import '@/lib/documents/pdf/pdf.css';
import { showPdf } from '@/lib/documents/pdf/pdf.page';

showPdf();
