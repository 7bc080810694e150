import { command } from '@/lib/core/ex/command';

export const actions = command({ name: 'actions', page: 'menu' });
