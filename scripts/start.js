import { buildAndOpenBrowser } from './open-browser.js';
import { main } from './run.js';

await main(buildAndOpenBrowser);
