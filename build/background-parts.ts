import type { Plugin, Rolldown } from 'vite';
import type { Wxt } from 'wxt';

/** How many parts our own code has: what the worker starts with, and the rest. */
const PARTS = { early: 4, late: 5 };
const LIBRARY = /\/node_modules\/|^\0rolldown/;
const ENTRY = /virtual:wxt-background|\/entrypoints\/background|\/catalog\/start\.background/;

interface Module {
  id: string;
  size: number;
  imports: readonly string[];
}

/** The modules that these need, in the order in which they run, without any that are `seen`. */
function runningOrder(context: Rolldown.PluginContext, roots: readonly string[], seen: Set<string>): Module[] {
  const visit = (id: string): Module[] => {
    const info = context.getModuleInfo(id);
    if (!info || seen.has(id)) return [];
    seen.add(id);
    return [...info.importedIds.flatMap(visit), { id, size: info.code?.length ?? 0, imports: info.importedIds }];
  };
  return roots.flatMap(visit);
}

/** Cuts the run of modules into parts of like size, but never within a cycle of imports. */
export function cut(modules: Module[], count: number): Map<string, number> {
  const places = new Map(modules.map(({ id }, place) => [id, place]));
  const share = modules.reduce((sum, { size }) => sum + size, 0) / count;
  const parts = new Map<string, number>();
  let [part, done, needed] = [1, 0, 0];
  for (const [place, { id, size, imports }] of modules.entries()) {
    if (done >= part * share && needed < place) part++;
    parts.set(id, part);
    done += size;
    needed = Math.max(needed, ...imports.map((imported) => places.get(imported) ?? 0));
  }
  return parts;
}

/** The name of each module's part, such as `early2`. Libraries are part 0. */
function partsOf(context: Rolldown.PluginContext): Map<string, string> {
  const infos = [...context.getModuleIds()].flatMap((id) => context.getModuleInfo(id) ?? []);
  const roots = {
    early: infos.filter(({ isEntry }) => isEntry).map(({ id }) => id),
    late: infos.flatMap(({ dynamicallyImportedIds }) => dynamicallyImportedIds),
  };
  const seen = new Set<string>();
  const named = (['early', 'late'] as const).flatMap((stage) => {
    const modules = runningOrder(context, roots[stage], seen);
    const own = modules.filter(({ id }) => !LIBRARY.test(id));
    const parts = cut(own, PARTS[stage]);
    return modules.map(({ id }) => [id, `${stage}${parts.get(id) ?? 0}`] as const);
  });
  return new Map(named);
}

/**
 * Firefox compiles all of the worker anew each time that it wakes, while a key waits. So its worker starts with a small
 * stage, and each stage is several modules, which Firefox compiles side by side. Chromium keeps compiled code, and gets
 * one script.
 */
export function backgroundParts(wxt: Wxt): void {
  if (wxt.config.browser !== 'firefox') return;
  let parts = new Map<string, string>();
  let files: string[] = [];
  const plugin: Plugin = {
    name: 'vimana:background-parts',
    enforce: 'pre',
    resolveId(id, importer) {
      const starts = id.endsWith('/catalog/start.background') && importer?.includes('/entrypoints/background');
      return starts ? this.resolve(id.replace(/start(?=\.background$)/, 'early'), importer) : undefined;
    },
    buildEnd() {
      parts = partsOf(this);
    },
    generateBundle(_, bundle) {
      // The bundler's helpers too: a file that only an import names is fetched late.
      const rank = (file: string): number => Number(/\d+/.exec(file)?.[0] ?? -1);
      files = Object.keys(bundle).filter((file) => /^background\/(early|rolldown)/.test(file));
      files.sort((a, b) => rank(a) - rank(b));
    },
  };

  // A group is built as modules, and an entrypoint that stands alone as one script.
  wxt.hook('entrypoints:grouped', (_, groups) => {
    for (const [at, group] of groups.entries())
      if (!Array.isArray(group) && group.type === 'background') groups[at] = [group];
  });
  wxt.hook('vite:build:extendConfig', ([entrypoint], config) => {
    if (entrypoint?.type !== 'background') return;
    config.plugins?.push(plugin);
    // So that the late parts are all fetched at once.
    const resolveDependencies = (_: string, all: string[]): string[] => all.filter((file) => !files.includes(file));
    Object.assign(config.build ?? {}, { modulePreload: { polyfill: false, resolveDependencies } });
    Object.assign(config.build?.rollupOptions?.output ?? {}, {
      chunkFileNames: 'background/[name].js',
      codeSplitting: {
        includeDependenciesRecursively: false,
        groups: [{ debugName: 'parts', name: (id: string) => (ENTRY.test(id) ? null : (parts.get(id) ?? 'early0')) }],
      },
    });
  });
  wxt.hook('build:manifestGenerated', (_, manifest) => {
    Object.assign(manifest, { background: { type: 'module', scripts: [...files, 'background.js'] } });
  });
}
