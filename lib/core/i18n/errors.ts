import { t, type TextValues } from './text';

/** An error to show to the user. Its message names the cause and how to fix it. */
export class UserError extends Error {
  override name = 'UserError';
}

export function fail(key: TextKey, values?: TextValues): never {
  throw new UserError(t(key, values));
}

export function messageOf(error: unknown): string {
  // Firefox's API errors come from another realm, so `instanceof Error` misses them.
  return typeof error === 'object' && error && 'message' in error ? String(error.message) : String(error);
}
