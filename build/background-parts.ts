import type { Plugin, Rolldown } from 'vite';
import type { Wxt } from 'wxt';

const OWN_PARTS = 8;
const LIBRARY = /\/node_modules\/|^\0rolldown/;
const ENTRY = /virtual:wxt-background|\/entrypoints\/background/;

interface Module {
  id: string;
  size: number;
  imports: readonly string[];
}

/** Our own modules, in the order in which they run. */
function runningOrder(context: Rolldown.PluginContext): Module[] {
  const seen = new Set<string>();
  const visit = (id: string): Module[] => {
    const info = context.getModuleInfo(id);
    if (!info || seen.has(id) || LIBRARY.test(id)) return [];
    seen.add(id);
    return [...info.importedIds.flatMap(visit), { id, size: info.code?.length ?? 0, imports: info.importedIds }];
  };
  return [...context.getModuleIds()].filter((id) => context.getModuleInfo(id)?.isEntry).flatMap(visit);
}

/** Cuts the run of modules into parts of like size, but never within a cycle of imports. Libraries are part 0. */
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

/**
 * Firefox compiles all of the worker anew each time that it wakes, while a key waits. Given several modules, it compiles
 * them side by side, and runs each as soon as it is ready. Chromium keeps compiled code, and gets one script.
 */
export function backgroundParts(wxt: Wxt): void {
  if (wxt.config.browser !== 'firefox') return;
  let parts = new Map<string, number>();
  let files: string[] = [];
  const plugin: Plugin = {
    name: 'vimana:background-parts',
    buildEnd() {
      parts = cut(runningOrder(this), OWN_PARTS);
    },
    generateBundle(_, bundle) {
      // The bundler's helpers too: a file that only an import names is fetched late.
      const rank = (file: string): number => Number(/\d+/.exec(file)?.[0] ?? -1);
      files = Object.keys(bundle).filter((file) => file.startsWith('background/'));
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
    Object.assign(config.build?.rollupOptions?.output ?? {}, {
      chunkFileNames: 'background/[name].js',
      codeSplitting: {
        includeDependenciesRecursively: false,
        groups: [{ name: (id: string) => (ENTRY.test(id) ? null : String(parts.get(id) ?? 0)) }],
      },
    });
  });
  wxt.hook('build:manifestGenerated', (_, manifest) => {
    Object.assign(manifest, { background: { type: 'module', scripts: [...files, 'background.js'] } });
  });
}
