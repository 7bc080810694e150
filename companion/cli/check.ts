import '@/lib/catalog/declarations';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { setAddition } from '@/lib/core/config/additions';
import { t } from '@/lib/core/i18n/text';
import { compile, type CompiledRc, RC_NAME } from '@/lib/core/rc/compile';
import { decodeText } from '@/lib/core/rc/decode';
import { isWebAddress } from '@/lib/core/rc/scripts.background';
import { buildPluginAddition } from '@/lib/integrations/plugins/addition';
import { pluginCaller } from '@/lib/integrations/plugins/call.background';
import { loadedPluginsSchema } from '@/lib/integrations/plugins/declarations';
import { reservedKeys } from '@/lib/settings/forms/conflicts';
import { findMappingWarnings } from '@/lib/settings/warnings/mappings';
import { findVimiumLines } from '@/lib/settings/warnings/vimium-lines';
import { mergeWarnings, type RcWarning } from '@/lib/settings/warnings/warning';
import { readFileOrStdin, readText } from '../files';
import { normalForm } from '../normal-form';
import { CONFIG_FOLDER, PLUGINS_FILE, RC_FILE, resolveHostPath } from '../paths';
import { readArguments, type Subcommand } from './subcommand';

/** Adds the commands and options of plugins, as a browser last reported them to the host. No plugin code runs. */
function addPluginDeclarations(): void {
  const reported = loadedPluginsSchema.safeParse(JSON.parse(readText(PLUGINS_FILE) ?? '{}'));
  setAddition('plugins', buildPluginAddition(reported.data ?? {}, pluginCaller));
}

interface CompiledRcFile extends CompiledRc {
  /** The rc and each script that was read, by name. */
  texts: Record<string, string>;
}

/** Compiles an rc with the files that it sources. Files on the web are not fetched, and count as empty. */
export function compileRcFile(file: string): CompiledRcFile {
  const text = decodeText(readFileOrStdin(file));
  addPluginDeclarations();
  const scripts: Record<string, string> = {};
  const tried = new Set<string>();
  for (;;) {
    const compiled = compile(text, scripts);
    const name = compiled.sourced.find((wanted) => !tried.has(wanted));
    if (name === undefined) return { ...compiled, texts: { ...scripts, [RC_NAME]: text } };
    tried.add(name);
    const sourcedText = isWebAddress(name)
      ? ''
      : readText(resolveHostPath({ path: name, cwd: path.resolve(path.dirname(file)) }));
    if (sourcedText !== null) scripts[name] = sourcedText;
  }
}

/** The rc is for any browser, so only the keys that both keep on this system count. */
function keysReservedByBothBrowsers(): string[] {
  const mac = process.platform === 'darwin';
  const inFirefox = reservedKeys({ firefox: true, mac });
  return reservedKeys({ firefox: false, mac }).filter((key) => inFirefox.includes(key));
}

function findWarnings(compiled: CompiledRcFile): RcWarning[] {
  const { texts, sourced, problems } = compiled;
  const mappingWarnings = findMappingWarnings(compiled, {
    reservedKeys: keysReservedByBothBrowsers(),
    texts: Object.values(texts),
    hasUnreadScripts:
      sourced.some((name) => isWebAddress(name) || !Object.hasOwn(texts, name)) ||
      existsSync(path.join(CONFIG_FOLDER, 'plugin')),
  });
  const vimiumLines = Object.entries(texts).flatMap(([script, text]) => findVimiumLines(script, text, problems));
  return mergeWarnings(mappingWarnings, vimiumLines);
}

export const check: Subcommand = (args) => {
  const [file = RC_FILE] = readArguments('check', args, {}, [0, 1]).positionals;
  const compiled = compileRcFile(file);
  process.stdout.write(normalForm(compiled));
  for (const url of new Set(compiled.sourced.filter(isWebAddress))) {
    console.log(`source ${url}`);
    console.error(t('cli.notFetched', { url }));
  }
  const warnings = findWarnings(compiled).map((each) => ({
    ...each,
    message: t('cli.warning', { message: each.message }),
  }));
  for (const { script, line, message } of [...compiled.problems, ...warnings])
    console.error(`${script === RC_NAME ? file : script}:${line}: ${message}`);
  if (compiled.problems.length > 0) process.exitCode = 1;
};
