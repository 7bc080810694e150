import './declarations';

// The importer together with the commands that it needs, for a page to load when it is first used.
export { PEERS } from '@/lib/settings/import/peers';
export { translate } from '@/lib/settings/import/translate';
