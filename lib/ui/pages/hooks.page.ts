import { useEffect, useState } from 'preact/hooks';
import { browser } from 'wxt/browser';
import { messageOf } from '@/lib/core/i18n/errors';

/** The keys in storage whose change may be a change of the configuration. */
export const CONFIG_KEYS = ['rc', 'scripts', 'unsaved', 'plugins.loaded'];

/** What follows the `#` in the page's address. */
export function useHash(): string {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const update = (): void => setHash(location.hash);
    addEventListener('hashchange', update);
    update();
    return () => removeEventListener('hashchange', update);
  }, []);
  try {
    return decodeURIComponent(hash.slice(1));
  } catch {
    return hash.slice(1);
  }
}

/** What `load` gives, loaded again whenever one of these keys changes in storage. Undefined until it has come. */
export function useLive<T>(load: () => Promise<T>, keys: readonly string[]): T | undefined {
  const [value, setValue] = useState<T>();
  useEffect(() => {
    let latest = 0;
    const refresh = (): void => {
      const mine = ++latest;
      void load().then((loaded) => mine === latest && setValue(() => loaded));
    };
    const changed = (changes: object): void => void (keys.some((key) => key in changes) && refresh());
    browser.storage.onChanged.addListener(changed);
    refresh();
    return () => browser.storage.onChanged.removeListener(changed);
  }, []);
  return value;
}

export interface Outcome {
  text: string;
  failed: boolean;
}

/** Does some work for the user, and keeps the text that it returns, or its error. Answers whether it went well. */
export type Attempt = (work: () => Promise<string | void>) => Promise<boolean>;

export function useAttempt(): [Outcome | undefined, Attempt] {
  const [outcome, setOutcome] = useState<Outcome>();
  const attempt: Attempt = async (work) => {
    try {
      setOutcome({ text: (await work()) ?? '', failed: false });
      return true;
    } catch (error) {
      setOutcome({ text: messageOf(error), failed: true });
      return false;
    }
  };
  return [outcome, attempt];
}
