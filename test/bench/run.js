import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { BROWSERS } from '../../scripts/browsers.js';
import { launch } from '../e2e/support/app.js';
import { startSite } from '../e2e/support/site.js';

const SUITES = readdirSync(new URL('suites', import.meta.url)).map((file) => path.basename(file, '.js'));
const USAGE = `Usage: npm run bench -- [suite...] [--peer DIR]... [--firefox] [--runs N] [--only TEXT]
Suites: ${SUITES.join(', ')}`;

function quit(reason) {
  console.error(`${reason}\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  const options = {
    peer: { type: 'string', multiple: true, default: [] },
    firefox: { type: 'boolean' },
    runs: { type: 'string' },
    only: { type: 'string', default: '' },
  };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return quit(error.message);
  }
}

const { values, positionals } = readArguments();
const browser = values.firefox ? 'firefox' : 'chromium';
const vimana = { name: 'Vimana', extension: BROWSERS[browser].build };
// npm runs scripts in the package's folder, but the user typed the path in their own.
const peers = values.peer
  .map((folder) => path.resolve(process.env.INIT_CWD ?? '', folder))
  .map((extension) => ({ name: path.basename(extension), extension }));

for (const name of positionals) if (!SUITES.includes(name)) quit(`There is no suite "${name}".`);
if (values.runs !== undefined && !/^[1-9]\d*$/.test(values.runs)) quit('--runs takes a whole number above 0.');
if (!existsSync(path.join(vimana.extension, 'manifest.json'))) quit('There is no build. Run "npm run build" first.');
for (const { extension } of peers) {
  if (!existsSync(path.join(extension, 'manifest.json'))) quit(`${extension} is not an unpacked extension.`);
  const manifest = browser === 'firefox' && JSON.parse(readFileSync(path.join(extension, 'manifest.json'), 'utf8'));
  if (manifest && !manifest.browser_specific_settings?.gecko?.id)
    quit(`${extension} needs a browser_specific_settings.gecko.id in its manifest. Any id will do.`);
}

console.log(`${browser}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of positionals.length ? positionals : SUITES) {
  console.log(`\n## ${name}\n`);
  const site = await startSite();
  const apps = [];
  const { default: suite } = await import(`./suites/${name}.js`);
  try {
    await suite({
      browser,
      site,
      vimana,
      peers,
      runs: values.runs && Number(values.runs),
      only: values.only,
      async launch(options) {
        const app = await launch(browser, { site, ...options });
        apps.push(app);
        return app;
      },
    });
  } finally {
    await Promise.all(apps.map((app) => app.close()));
    site.close();
  }
}
