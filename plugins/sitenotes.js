// A note for each site, shown whenever one of its pages has loaded.
vimana.requires(1);

vimana.option('shownotes', { default: true, description: "Show a site's note when its pages load" });

/** @param {string} given */
async function editNote(given) {
  const note =
    given || (await vimana.prompt(`Note for ${location.hostname}:`, await vimana.data.get(location.hostname)));
  if (note === null) return undefined;
  await vimana.data.set(location.hostname, note || undefined);
  return note ? 'Noted.' : 'The note is deleted.';
}

vimana.command('note', { description: 'Write the note for this site' }, ({ args }) => editNote(args));
vimana.map('<Leader>n', () => editNote(''), { description: 'Edit the note for this site' });

vimana.on('PageLoad', async ({ url }) => {
  const note = await vimana.data.get(new URL(url).hostname);
  if (note && (await vimana.getOption('shownotes'))) await vimana.show(`Note: ${note}`);
});

vimana.help(
  'sitenotes',
  `:note (\\n) asks for this site's note, and an empty answer deletes it.
The note is shown when a page of the site loads, unless 'shownotes' is off.`,
);
