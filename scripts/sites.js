/** The real sites that tests and benchmarks browse, by the first segment of their URL path. */
export const SITES = {
  python: { debianPackage: 'python3.11-doc', variable: 'VIMANA_PYTHON_DOC', folder: '/usr/share/doc/python3.11/html' },
  mkdocs: { debianPackage: 'mkdocs-doc', variable: 'VIMANA_MKDOCS_DOC', folder: '/usr/share/doc/mkdocs/html' },
};

/** @param {{ variable: string, folder: string }} site */
export const siteFolder = ({ variable, folder }) => process.env[variable] ?? folder;
