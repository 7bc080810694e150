import '@/lib/catalog/declarations';
import path from 'node:path';
import { setAddition } from '@/lib/core/config/additions';
import { t } from '@/lib/core/i18n/text';
import { compile, type Compiled, RC_NAME } from '@/lib/core/rc/compile';
import { decodeText } from '@/lib/core/rc/decode';
import { isWebAddress } from '@/lib/core/rc/scripts.background';
import { additionOf } from '@/lib/integrations/plugins/addition';
import { caller } from '@/lib/integrations/plugins/call.background';
import { loadedPlugins } from '@/lib/integrations/plugins/declarations';
import { readInput, readText } from '../files';
import { normalForm } from '../normal-form';
import { PLUGINS_FILE, RC_FILE, resolvePlace } from '../paths';
import { readArguments, type Subcommand } from './subcommand';

/** No plugin is run here. Their commands and options are those that a browser last told the host of. */
function addPlugins(): void {
  const noted = loadedPlugins.safeParse(JSON.parse(readText(PLUGINS_FILE) ?? '{}'));
  setAddition('plugins', additionOf(noted.data ?? {}, caller));
}

/** Compiles an rc with the files that it sources. Those on the web are not fetched, and count as empty. */
export function compileFile(file: string): Compiled {
  const text = decodeText(readInput(file));
  addPlugins();
  const scripts: Record<string, string> = {};
  const tried = new Set<string>();
  for (;;) {
    const compiled = compile(text, scripts);
    const name = compiled.sourced.find((wanted) => !tried.has(wanted));
    if (name === undefined) return compiled;
    tried.add(name);
    const found = isWebAddress(name)
      ? ''
      : readText(resolvePlace({ path: name, cwd: path.resolve(path.dirname(file)) }));
    if (found !== null) scripts[name] = found;
  }
}

export const check: Subcommand = (args) => {
  const [file = RC_FILE] = readArguments('check', args, {}, [0, 1]).positionals;
  const compiled = compileFile(file);
  process.stdout.write(normalForm(compiled));
  for (const url of new Set(compiled.sourced.filter(isWebAddress))) {
    console.log(`source ${url}`);
    console.error(t('cli.notFetched', { url }));
  }
  for (const { script, line, message } of compiled.problems)
    console.error(`${script === RC_NAME ? file : script}:${line}: ${message}`);
  if (compiled.problems.length > 0) process.exitCode = 1;
};
