#!/usr/bin/env node
import { didYouMean } from '@/lib/core/ex/did-you-mean';
import { messageOf } from '@/lib/core/i18n/errors';
import { t, textOf, useCatalog } from '@/lib/core/i18n/text';
import { ExitError, type Subcommand, throwUsageError } from './cli/subcommand';

const importInstall = () => import('./cli/install');
const importRemote = () => import('./cli/remote');

/** Subcommands are loaded on demand: the interpreter and web-ext take longer to load than the rest takes to run. */
const SUBCOMMANDS: Record<string, () => Promise<Subcommand>> = {
  open: async () => (await import('./cli/open')).open,
  install: async () => (await importInstall()).install,
  uninstall: async () => (await importInstall()).uninstall,
  doctor: async () => (await import('./cli/doctor')).doctor,
  check: async () => (await import('./cli/check')).check,
  import: async () => (await import('./cli/import')).importFile,
  list: async () => (await importRemote()).list,
  exec: async () => (await importRemote()).exec,
  get: async () => (await importRemote()).get,
  hook: async () => (await importRemote()).hook,
  bind: async () => (await importRemote()).bind,
  prompt: async () => (await importRemote()).prompt,
  confirm: async () => (await importRemote()).confirm,
};

async function main([name, ...args]: string[]): Promise<void> {
  if (name === 'host') return (await import('./host/host')).runHost();
  // Writing fails when a reader such as `head` closes the pipe early. The command then exits without an error.
  process.stdout.on('error', () => process.exit());
  if (name === undefined) throwUsageError(t('cli.usage'));
  if (['--version', '-v'].includes(name)) return console.log(VERSION);
  if (['help', '--help', '-h'].includes(name)) return console.log(textOf(`cli.usage.${args[0]}`) || t('cli.usage'));
  if (name.startsWith(':')) return main(['exec', name, ...args]);
  const load = Object.hasOwn(SUBCOMMANDS, name) ? SUBCOMMANDS[name] : undefined;
  if (!load) throwUsageError(t('cli.unknown', { name, near: didYouMean(name, Object.keys(SUBCOMMANDS)) }));
  if (args[0] === '--help' || args[0] === '-h') return main(['help', name]);
  const subcommand = await load();
  await subcommand(args);
}

useCatalog(CATALOG);
main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = error instanceof ExitError ? error.status : 1;
});
