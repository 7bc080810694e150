import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { suggestion } from '@/lib/core/ex/near';
import { fail } from '@/lib/core/i18n/errors';
import { listFolder, statOf } from './files';
import { resolvePlace } from './paths';

/** Where Sphinx, MkDocs, Docusaurus and distributions put the first page. */
const BUILT_IN = ['', 'html', '_build/html', 'build/html', 'docs/_build/html', 'site', 'build'];

/** The page to open for a file or a folder. */
export function entryPage(place: string): string | undefined {
  const pages = [
    place,
    ...BUILT_IN.flatMap((sub) => ['index.html', 'index.htm'].map((name) => path.join(place, sub, name))),
  ];
  const found = pages.find((page) => statOf(page)?.isFile());
  return found && pathToFileURL(found).href;
}

/** The folders of 'docsdir', then those of `DOCS_DIR`, which DOCV separates with commas. */
function allFolders(folders: string[]): string[] {
  const listed = (process.env.DOCS_DIR ?? '').split(',').flatMap((part) => part.split(path.delimiter));
  return [...folders, ...listed]
    .filter((folder) => folder.trim())
    .map((folder) => resolvePlace({ path: folder.trim() }));
}

export function listDocs(folders: string[]): { name: string; url: string }[] {
  const found = new Map<string, string>();
  for (const folder of allFolders(folders)) {
    for (const entry of listFolder(folder).filter((name) => /(\/|\.html?)$/i.test(name))) {
      const name = entry.replace(/(\/|\.html?)$/i, '');
      const url = found.get(name) ?? entryPage(path.join(folder, entry));
      if (url) found.set(name, url);
    }
  }
  return [...found].map(([name, url]) => ({ name, url }));
}

/** The URL of a set of documents, or of a page in one: `python`, `python/library/os.html`. */
export function findDocs(name: string, folders: string[]): string {
  const searched = allFolders(folders);
  if (searched.length === 0) fail('docs.noFolders', { name });
  const places = searched.flatMap((folder) => [path.join(folder, name), path.join(folder, `${name}.html`)]);
  const exact = places.map(entryPage).find(Boolean);
  if (exact) return exact;
  const all = listDocs(folders);
  const alike = all.filter((docs) => docs.name.toLowerCase().startsWith(name.toLowerCase()));
  if (alike[0] && alike.length === 1) return alike[0].url;
  const names = (list: typeof all): string[] => list.map((docs) => docs.name);
  if (alike.length > 1) fail('docs.ambiguous', { name, names: names(alike).join(', ') });
  return fail('docs.unknown', { name, folders: searched.join(', '), near: suggestion(name, names(all)) });
}
