import './browser.js';
import fc from 'fast-check';
import { readCatalog } from '@/build/catalog';
import { useCatalog } from '@/lib/core/i18n/text';

useCatalog(readCatalog('locales/en'));
fc.configureGlobal({ seed: 20261220, numRuns: 200 });
