import { register } from '@/lib/core/ex/registry';

// Importing this file registers every command and option.
register(import.meta.glob('../**/*.commands.ts', { eager: true }));
