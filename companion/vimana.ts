#!/usr/bin/env node
import { suggestion } from '@/lib/core/ex/near';
import { messageOf } from '@/lib/core/i18n/errors';
import { t, textOf, useCatalog } from '@/lib/core/i18n/text';
import { Exit, type Subcommand, usageError } from './cli/subcommand';

const setup = () => import('./cli/install');
const remote = () => import('./cli/remote');

/** Each is loaded when it is asked for: the interpreter and web-ext take longer to load than the rest takes to run. */
const SUBCOMMANDS: Record<string, () => Promise<Subcommand>> = {
  open: async () => (await import('./cli/open')).open,
  install: async () => (await setup()).install,
  uninstall: async () => (await setup()).uninstall,
  doctor: async () => (await import('./cli/doctor')).doctor,
  check: async () => (await import('./cli/check')).check,
  import: async () => (await import('./cli/import')).importFile,
  list: async () => (await remote()).list,
  exec: async () => (await remote()).exec,
  get: async () => (await remote()).get,
  hook: async () => (await remote()).hook,
  bind: async () => (await remote()).bind,
  prompt: async () => (await remote()).prompt,
  confirm: async () => (await remote()).confirm,
};

async function main([name, ...args]: string[]): Promise<void> {
  if (name === 'host') return (await import('./host/host')).host();
  // A reader that has had enough, such as `head`, is no failure.
  process.stdout.on('error', () => process.exit());
  if (name === undefined) usageError(t('cli.usage'));
  if (['--version', '-v'].includes(name)) return console.log(VERSION);
  if (['help', '--help', '-h'].includes(name)) return console.log(textOf(`cli.usage.${args[0]}`) || t('cli.usage'));
  if (name.startsWith(':')) return main(['exec', name, ...args]);
  const load = Object.hasOwn(SUBCOMMANDS, name) ? SUBCOMMANDS[name] : undefined;
  if (!load) usageError(t('cli.unknown', { name, near: suggestion(name, Object.keys(SUBCOMMANDS)) }));
  if (args[0] === '--help' || args[0] === '-h') return main(['help', name]);
  const subcommand = await load();
  await subcommand(args);
}

useCatalog(CATALOG);
main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = error instanceof Exit ? error.status : 1;
});
