import { passGate } from '@/lib/pdf/gate.page';

void passGate();
