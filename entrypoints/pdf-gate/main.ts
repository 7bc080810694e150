import { passGate } from '@/lib/page/pdf/gate.page';

void passGate();
