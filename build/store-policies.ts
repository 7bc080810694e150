/** `npm run zip` sets this variable. */
const FOR_STORE = !!process.env.VIMANA_FOR_STORE;

/**
 * Everything in which a store's package differs from `npm run build`. The manifest follows these flags, and the code
 * reads them from `import.meta.env`. docs/guide/store-packages.md describes them to users.
 */
interface StorePolicies {
  /** The Chrome Web Store assigns the id itself, and refuses a package that has a key. */
  WITHOUT_KEY: boolean;
  /** No store allows commands from the network to run. They run once the user has read them and saved a copy. */
  WEB_SCRIPTS_NEED_CONSENT: boolean;
  /** Mozilla allows the `userScripts` API only in user script managers. */
  WITHOUT_USER_SCRIPTS: boolean;
  /** Mozilla demands consent, by category, for data that goes to a native program or to a server. */
  DATA_NEEDS_CONSENT: boolean;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- this adds the flags to Vite's interface
  interface ImportMetaEnv extends StorePolicies {}
}

export function storePolicies(browser: string, forStore = FOR_STORE): StorePolicies {
  const forMozilla = forStore && browser === 'firefox';
  return {
    WITHOUT_KEY: forStore,
    WEB_SCRIPTS_NEED_CONSENT: forStore,
    WITHOUT_USER_SCRIPTS: forMozilla,
    DATA_NEEDS_CONSENT: forMozilla,
  };
}

/** Vite's `define` for the flags. They are constants, so a build leaves out the code that it cannot reach. */
export function policyConstants(browser: string): Record<string, boolean> {
  const flags = Object.entries(storePolicies(browser)) as [string, boolean][];
  return Object.fromEntries(flags.map(([name, value]) => [`import.meta.env.${name}`, value]));
}

/** The folder in `.output/` for a build. Store packages have their own, so that they never replace another build. */
export const buildFolder = (name: string): string => (FOR_STORE ? `store/${name}` : name);
