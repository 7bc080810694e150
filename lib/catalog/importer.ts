import './declarations';

// A page loads this module when it first needs the importer. The import above registers the commands that it uses.
export { PEERS } from '@/lib/settings/import/peers';
export { translateInSlices, translatePeerConfig } from '@/lib/settings/import/translate';
