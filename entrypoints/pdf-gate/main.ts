import { redirectToViewer } from '@/lib/documents/pdf/gate.page';

void redirectToViewer();
