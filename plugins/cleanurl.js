// Copies addresses without the parameters that track who shared them.
vimana.requires(1);

vimana.option('trackingparams', {
  default: ['utm_*', 'fbclid', 'gclid', 'mc_cid', 'mc_eid', 'igshid'],
  description: 'The parameters that :cleanurl removes. A * at the end matches any ending',
});

/** @param {string} address */
async function copyClean(address) {
  /** @type {string[]} */
  const patterns = await vimana.getOption('trackingparams');
  /** @param {string} name */
  const isTracking = (name) =>
    patterns.some((pattern) => (pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : name === pattern));
  const url = new URL(address);
  // URLSearchParams would change how the remaining parameters are encoded.
  const pairs = url.search.slice(1).split('&');
  url.search = pairs.filter((pair) => !isTracking(pair.replace(/=.*/, ''))).join('&');
  await vimana.ex`silent setregister + ${url.href}`;
  return `Copied ${url.href}`;
}

vimana.command('cleanurl', { description: "Copy the page's address without tracking parameters" }, () =>
  copyClean(location.href),
);
vimana.hintAction('cleanlink', { description: "Copy a link's address without tracking parameters" }, ({ url }) =>
  copyClean(url),
);

vimana.map('<Leader>y', 'cleanurl');
vimana.map('<Leader>f', 'cleanlink');

vimana.help(
  'cleanurl',
  `:cleanurl (\\y) copies this page's address, and :cleanlink (\\f) that of a link.
Both leave out the parameters in 'trackingparams'.`,
);
