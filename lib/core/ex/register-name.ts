import { fail } from '@/lib/core/i18n/errors';

export function checkRegister(name: string, { writing = false } = {}): string {
  if (!/^[a-z"+*_:/%]$/i.test(name)) fail('register.unknown', { name });
  if (writing && /[:/%]/.test(name)) fail('register.readOnly', { name });
  return name;
}
