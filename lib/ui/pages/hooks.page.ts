import { useEffect, useState } from 'preact/hooks';
import { browser } from 'wxt/browser';
import { messageOf } from '@/lib/core/i18n/errors';

/** The storage keys that affect the configuration. */
export const CONFIG_STORAGE_KEYS = ['rc', 'scripts', 'unsaved', 'plugins.loaded'];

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

/** The result of `load`, loaded again whenever one of `keys` changes in storage. Undefined until the first result. */
export function useStoredValue<T>(load: () => Promise<T>, keys: readonly string[]): T | undefined {
  const [value, setValue] = useState<T>();
  useEffect(() => {
    let latestLoadId = 0;
    const refresh = (): void => {
      const loadId = ++latestLoadId;
      void load().then((loaded) => {
        if (loadId === latestLoadId) setValue(() => loaded);
      });
    };
    const onStorageChanged = (changes: object): void => {
      if (keys.some((key) => key in changes)) refresh();
    };
    browser.storage.onChanged.addListener(onStorageChanged);
    refresh();
    return () => browser.storage.onChanged.removeListener(onStorageChanged);
  }, []);
  return value;
}

export interface AttemptOutcome {
  text: string;
  failed: boolean;
}

/** Runs `work`, and keeps the text that it returns, or its error message, for display. Returns whether it succeeded. */
type Attempt = (work: () => Promise<string | void>) => Promise<boolean>;

export function useAttempt(): [AttemptOutcome | undefined, Attempt] {
  const [outcome, setOutcome] = useState<AttemptOutcome>();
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
