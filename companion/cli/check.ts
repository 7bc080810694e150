import '@/lib/catalog/declarations';
import path from 'node:path';
import { setAddition } from '@/lib/core/config/additions';
import { t } from '@/lib/core/i18n/text';
import { compile, type CompiledRc, RC_NAME } from '@/lib/core/rc/compile';
import { decodeText } from '@/lib/core/rc/decode';
import { isWebAddress } from '@/lib/core/rc/scripts.background';
import { buildPluginAddition } from '@/lib/integrations/plugins/addition';
import { pluginCaller } from '@/lib/integrations/plugins/call.background';
import { loadedPluginsSchema } from '@/lib/integrations/plugins/declarations';
import { readFileOrStdin, readText } from '../files';
import { normalForm } from '../normal-form';
import { PLUGINS_FILE, RC_FILE, resolveHostPath } from '../paths';
import { readArguments, type Subcommand } from './subcommand';

/** Adds the commands and options of plugins, as a browser last reported them to the host. No plugin code runs. */
function addPluginDeclarations(): void {
  const reported = loadedPluginsSchema.safeParse(JSON.parse(readText(PLUGINS_FILE) ?? '{}'));
  setAddition('plugins', buildPluginAddition(reported.data ?? {}, pluginCaller));
}

/** Compiles an rc with the files that it sources. Files on the web are not fetched, and count as empty. */
export function compileRcFile(file: string): CompiledRc {
  const text = decodeText(readFileOrStdin(file));
  addPluginDeclarations();
  const scripts: Record<string, string> = {};
  const tried = new Set<string>();
  for (;;) {
    const compiled = compile(text, scripts);
    const name = compiled.sourced.find((wanted) => !tried.has(wanted));
    if (name === undefined) return compiled;
    tried.add(name);
    const sourcedText = isWebAddress(name)
      ? ''
      : readText(resolveHostPath({ path: name, cwd: path.resolve(path.dirname(file)) }));
    if (sourcedText !== null) scripts[name] = sourcedText;
  }
}

export const check: Subcommand = (args) => {
  const [file = RC_FILE] = readArguments('check', args, {}, [0, 1]).positionals;
  const compiled = compileRcFile(file);
  process.stdout.write(normalForm(compiled));
  for (const url of new Set(compiled.sourced.filter(isWebAddress))) {
    console.log(`source ${url}`);
    console.error(t('cli.notFetched', { url }));
  }
  for (const { script, line, message } of compiled.problems)
    console.error(`${script === RC_NAME ? file : script}:${line}: ${message}`);
  if (compiled.problems.length > 0) process.exitCode = 1;
};
