import { fail, messageOf } from '@/lib/core/i18n/errors';

/** The `check` of an option that is a list of regular expressions. */
export function checkRegExps(patterns: string[]): void {
  for (const pattern of patterns) {
    try {
      new RegExp(pattern);
    } catch (error) {
      fail('site.badRegExp', { pattern, cause: messageOf(error) });
    }
  }
}
