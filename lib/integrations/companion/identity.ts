/** The name under which browsers find the native host. */
export const HOST_NAME = 'vimana';

export const FIREFOX_ID = '{6f1c0a52-7d3e-4b8a-9c55-2e9b7a41d0c3}';

/** Chromium derives an unpacked extension's id from this public key rather than from its folder. */
export const CHROMIUM_KEY =
  'MIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAkEC5rjhO8Ay8eVrfR1jlF4w7HOM1UgFfss7Qgxu16eV8TfXkbqjTfTF9RkzbA6eW4dRM6SXeRvrz7vdBJ5+KD/CTO2j/wYfqs/mTADeGFX4b0pJNiHN8sDDTmRxB6gLvEjGGph3Z6Jn1UwyFhZoicLqduLbWJ3S26z82Pn29F4/w3JFQgYpF1XO/Tfiwkn/OExY63t9/OuAYpGFYg9rj+3017bNZPZClXbprY97ZFYVYcW3SlaPfFcoTyqAc4Bc+zK1SkkuI826guKN30TGDebaMJnbp2NlDuO+zVXPA/8DlwJFisnEHnT/6usy2naShgMTzT1r46tlIshE0yx6TiQIDAQAB';
export const CHROMIUM_ID = 'omhhboofjejipabhphnbnedgefpbjpbd';

/** The ids that stores other than Chrome's have given Vimana. Edge Add-ons assigns its own at the first upload. */
const OTHER_STORE_IDS: string[] = [];

/** Every id that the companion admits, and that Vimana New Tab looks for. */
export const CHROMIUM_IDS = [CHROMIUM_ID, ...OTHER_STORE_IDS];
