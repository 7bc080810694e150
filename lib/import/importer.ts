import '@/lib/catalog/declarations';

// The importer together with the commands that it needs, for a page to load when it is first used.
export { PEERS } from './peers';
export { translate } from './translate';
