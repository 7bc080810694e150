import { redirectToViewer } from '@/lib/page/pdf/gate.page';

void redirectToViewer();
