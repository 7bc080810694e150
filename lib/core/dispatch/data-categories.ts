/**
 * For each feature that sends data out of the browser, Firefox's categories of that data. `nativeMessaging` is also a
 * permission of the manifest, and `searchSuggestions` is not.
 */
export const DATA_CATEGORIES: Record<string, string[]> = {
  nativeMessaging: ['browsingActivity', 'websiteContent', 'bookmarksInfo', 'authenticationInfo'],
  searchSuggestions: ['searchTerms'],
};
