/* The ids of the second extension, `newtab/`. Vimana admits no other extension. */

export const NEWTAB_FIREFOX_ID = '{87e3e684-426c-4a74-96a0-8910c81899fa}';

/** Chromium derives an unpacked extension's id from this public key rather than from its folder. */
export const NEWTAB_CHROMIUM_KEY =
  'MIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAzOeErQ7q1esevVEKxxOHkvKPe0RBKEDVTS0yX/4QwD2XwTNKLCX2TlC6MggvxnDq3z914xDqiMuKEh5PEI8/dw6vH+NMmUtydD43706ObOSi+UzAQBGO4breMRRVyCej8iRa8F5ynGtQ9lsL5vYdEdY8AZNG3sS40Ny+/WsJJgp3GiZfI3oH9CahH1HkdHglbYLVKophEL00qIsgim/pSkzh6YbWgSjQxeKo2+7b1y+0cKZ2TihhStsInWae9vXOKYMEgF5f1Gjg/g8gnCxiXoakSCASKf9AaCL2G4MV8XgG4asP9TQRB6UEkTZCSFWxReuyRXPUazmVGMXT4Rc2lQIDAQAB';
const NEWTAB_CHROMIUM_ID = 'bomhpfnchopdgohdoicponpdbnhiojhc';

/** The ids that stores other than Chrome's have given it. Edge Add-ons assigns its own at the first upload. */
const OTHER_STORE_IDS: string[] = [];

export const NEWTAB_CHROMIUM_IDS = [NEWTAB_CHROMIUM_ID, ...OTHER_STORE_IDS];
