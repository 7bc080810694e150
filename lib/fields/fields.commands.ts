import { command } from '@/lib/ex/command';

export const focusinput = command({ name: 'focusinput', count: true, page: 'fields' });
