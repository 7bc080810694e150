/** `userScripts.execute` came with this version of Chromium. */
const FIRST_WITH_EXECUTE = 135;
/** From this version on, each extension has the switch "Allow user scripts". Before it, developer mode allows them. */
const FIRST_WITH_OWN_SWITCH = 138;

/** The text that says how to allow JavaScript in this version of Chromium. */
export function chromiumScriptsOffText(userAgent: string): TextKey {
  const version = Number(/Chrom(?:e|ium)\/(\d+)/.exec(userAgent)?.[1] ?? Infinity);
  if (version < FIRST_WITH_EXECUTE) return 'script.oldBrowser';
  return version < FIRST_WITH_OWN_SWITCH ? 'script.needsDeveloperMode' : 'script.off';
}

/** The text that says why the user's JavaScript does not run, and what to do about it. */
export function scriptsOffText(): TextKey {
  if (import.meta.env.WITHOUT_USER_SCRIPTS) return 'script.notInPackage';
  return import.meta.env.FIREFOX ? 'script.offInFirefox' : chromiumScriptsOffText(navigator.userAgent);
}
