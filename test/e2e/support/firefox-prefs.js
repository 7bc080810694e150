/** What the tests need beyond the preferences that Firefox itself sets when it is remote-controlled. */
export function firefoxPrefs({ id, uuid, refusingPort, downloads }) {
  return {
    // Every host but *.test and loopback goes to a proxy that hangs up, and no name is looked up.
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': refusingPort,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': refusingPort,
    'network.proxy.no_proxies_on': '.test',
    'network.proxy.failover_direct': false,
    'network.proxy.allow_bypass': false,
    'network.dns.forceResolve': '127.0.0.1',
    'network.dns.native_https_query': false,
    'network.trr.mode': 5,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'dom.security.https_first': false,
    'dom.security.https_first_pbm': false,
    'browser.fixup.alternate.enabled': false,

    'extensions.webextensions.uuids': JSON.stringify({ [id]: uuid }),
    'extensions.webextensions.keepStorageOnUninstall': true,
    'extensions.webextensions.keepUuidOnUninstall': true,
    'extensions.webextOptionalPermissionPrompts': false,
    'devtools.jsonview.enabled': false,

    'browser.download.folderList': 2,
    'browser.download.dir': downloads,
    'browser.download.alwaysOpenPanel': false,
    'browser.shell.checkDefaultBrowser': false,
    'browser.aboutwelcome.enabled': false,
    'browser.preonboarding.enabled': false,
    'browser.startup.homepage_override.mstone': 'ignore',
    'browser.startup.page': 0,
    'browser.newtabpage.enabled': false,
    'browser.newtab.preload': false,
    'browser.toolbars.bookmarks.visibility': 'never',
    'browser.translations.enable': false,
    'browser.ml.enable': false,
    'browser.pagethumbnails.capturing_disabled': true,
    'datareporting.policy.dataSubmissionEnabled': false,
    'datareporting.healthreport.uploadEnabled': false,
    'app.normandy.enabled': false,
    'focusmanager.testmode': true,
    'ui.prefersReducedMotion': 0,
    // Starting a process for each test's page would take longer than most tests do.
    'dom.ipc.processReuse.unusedGraceMs': 30_000,
  };
}

/** On a desktop, the focus is the window manager's, and Firefox keeps the behaviour that remote control would switch off. */
export const DESKTOP_PREFS = {
  'remote.prefs.recommended': false,
  'focusmanager.testmode': false,
  'termsofuse.bypassNotification': true,
  'app.update.disabledForTesting': true,
};
