import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './browsers.js';

/** @typedef {[importer: string, target: string]} Import Both are paths from the project's root. */

/** An import or re-export that is more than types, or an `import()`. */
const VALUE_IMPORT = /^(?:import|export) (?!type )(?:[^;'"]*? from )?'([^']+)'|(?:await|=>) import\('([^']+)'\)/gm;

/**
 * The path from the project's root that a specifier means. A package's name stays as it is.
 * @param {string} specifier
 * @param {string} importer
 */
export function resolveImport(specifier, importer) {
  const bare = specifier.replace(/\?.*/, '');
  if (bare.startsWith('.')) return path.posix.join(path.posix.dirname(importer), bare);
  return path.posix.normalize(bare.replace(/^(@@?|~~?)\//, ''));
}

/**
 * Every import of a value in `lib/`.
 * @returns {Import[]}
 */
export function readLibImports() {
  return readdirSync(path.join(ROOT, 'lib'), { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => `lib/${file.replaceAll(path.sep, '/')}`)
    .flatMap((file) =>
      [...readFileSync(path.join(ROOT, file), 'utf8').matchAll(VALUE_IMPORT)].map(
        ([, stated, dynamic = '']) => /** @type {Import} */ ([file, resolveImport(stated ?? dynamic, file)]),
      ),
    );
}

/**
 * The two folders, side by side, between which an import crosses. Undefined if one file's folder holds the other.
 * @param {Import} entry
 * @returns {[from: string, to: string] | undefined}
 */
function crossedFolders([importer, target]) {
  const [from = [], to = []] = [importer, target].map((file) => file.split('/').slice(0, -1));
  const depth = from.findIndex((name, index) => name !== to[index]);
  if (depth < 1 || depth >= to.length) return undefined;
  return [from.slice(0, depth + 1).join('/'), to.slice(0, depth + 1).join('/')];
}

/**
 * Makes a function that gives the circle of folders which an import is part of, or undefined if there is none.
 * @param {Import[]} imports
 * @returns {(entry: Import) => string[] | undefined}
 */
export function circleFinder(imports) {
  /** @type {Map<string, Set<string>>} */
  const imported = new Map();
  for (const [from, to] of imports.map(crossedFolders).filter((pair) => pair !== undefined)) {
    imported.set(from, (imported.get(from) ?? new Set()).add(to));
  }
  return (entry) => {
    const crossed = crossedFolders(entry);
    if (!crossed) return undefined;
    const [start, next] = crossed;
    // A breadth-first search: the loop also visits the entries that it adds.
    const routes = new Map([[next, [start, next]]]);
    for (const [folder, route] of routes) {
      for (const further of imported.get(folder) ?? [])
        if (!routes.has(further)) routes.set(further, [...route, further]);
    }
    return routes.get(start);
  };
}
