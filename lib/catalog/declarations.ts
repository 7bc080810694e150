import { register } from '@/lib/core/ex/registry';

// Importing this file makes every command and option known.
register(import.meta.glob('../**/*.commands.ts', { eager: true }));
