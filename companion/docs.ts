import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { didYouMean } from '@/lib/core/ex/did-you-mean';
import { fail } from '@/lib/core/i18n/errors';
import { listFolder, tryStat } from './files';
import { resolveHostPath } from './paths';

/** The subfolders in which Sphinx, MkDocs, Docusaurus and distributions put the index page. */
const INDEX_SUBFOLDERS = ['', 'html', '_build/html', 'build/html', 'docs/_build/html', 'site', 'build'];

/** The URL of the page to open for a file or a folder. */
export function findEntryPage(fileOrFolder: string): string | undefined {
  const pages = [
    fileOrFolder,
    ...INDEX_SUBFOLDERS.flatMap((subfolder) =>
      ['index.html', 'index.htm'].map((name) => path.join(fileOrFolder, subfolder, name)),
    ),
  ];
  const found = pages.find((page) => tryStat(page)?.isFile());
  return found && pathToFileURL(found).href;
}

/** The folders of 'docsdir', then those of `DOCS_DIR`, which DOCV separates with commas. */
function foldersToSearch(folders: string[]): string[] {
  const listed = (process.env.DOCS_DIR ?? '').split(',').flatMap((part) => part.split(path.delimiter));
  return [...folders, ...listed]
    .filter((folder) => folder.trim())
    .map((folder) => resolveHostPath({ path: folder.trim() }));
}

export function listDocs(folders: string[]): { name: string; url: string }[] {
  const urlsByName = new Map<string, string>();
  for (const folder of foldersToSearch(folders)) {
    for (const entry of listFolder(folder).filter((name) => /(\/|\.html?)$/i.test(name))) {
      const name = entry.replace(/(\/|\.html?)$/i, '');
      const url = urlsByName.get(name) ?? findEntryPage(path.join(folder, entry));
      if (url) urlsByName.set(name, url);
    }
  }
  return [...urlsByName].map(([name, url]) => ({ name, url }));
}

/** The URL of a set of documents, or of a page in one: `python`, `python/library/os.html`. */
export function findDocs(name: string, folders: string[]): string {
  const searched = foldersToSearch(folders);
  if (searched.length === 0) fail('docs.noFolders', { name });
  const candidates = searched.flatMap((folder) => [path.join(folder, name), path.join(folder, `${name}.html`)]);
  const exact = candidates.map(findEntryPage).find(Boolean);
  if (exact) return exact;
  const all = listDocs(folders);
  const prefixMatches = all.filter((docs) => docs.name.toLowerCase().startsWith(name.toLowerCase()));
  if (prefixMatches[0] && prefixMatches.length === 1) return prefixMatches[0].url;
  const names = (list: typeof all): string[] => list.map((docs) => docs.name);
  if (prefixMatches.length > 1) fail('docs.ambiguous', { name, names: names(prefixMatches).join(', ') });
  return fail('docs.unknown', { name, folders: searched.join(', '), near: didYouMean(name, names(all)) });
}
