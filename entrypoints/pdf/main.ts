import '@/lib/pdf/pdf.css';
import { showPdf } from '@/lib/pdf/pdf.page';

showPdf();
