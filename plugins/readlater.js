// A reading list: put pages aside, and take them back by title.
vimana.requires(1);

/** @returns {Promise<{ url: string, title: string }[]>} */
const read = async () => (await vimana.data.get('pages')) ?? [];

vimana.command(
  'later',
  { description: "Put this page on the reading list; with !, the whole window's", bang: true },
  async ({ bang }) => {
    const tabs = (await vimana.tabs()).filter(({ active, url }) => (bang || active) && /^https?:/.test(url));
    const others = (await read()).filter((page) => !tabs.some(({ url }) => url === page.url));
    const pages = [...others, ...tabs.map(({ url, title }) => ({ url, title }))];
    await vimana.data.set('pages', pages);
    return `Pages to read: ${pages.length}`;
  },
);

const complete = async () => (await read()).map(({ title, url }) => ({ value: title, description: url }));

vimana.command(
  'readlater',
  { description: 'Open a page from the reading list, or else the oldest', complete },
  async ({ args }) => {
    const pages = await read();
    const page = pages.find(({ title }) => title === args) ?? pages.find(({ title }) => title.includes(args));
    if (!page) throw new Error(args ? `No page on the list is called "${args}".` : 'The reading list is empty.');
    await vimana.ex`tabopen ${page.url}`;
    await vimana.data.set(
      'pages',
      pages.filter((other) => other !== page),
    );
  },
);

vimana.command('clearlater', { description: 'Empty the reading list' }, async () => {
  if (await vimana.confirm('Empty the reading list?')) await vimana.data.set('pages', undefined);
});

vimana.map('<Leader>l', 'later');

vimana.help(
  'readlater',
  `:later (\\l) puts this page on the reading list, and :later! every page of the window.
:readlater opens one in a new tab, by title or the oldest, and takes it off the list. :clearlater empties the list.`,
);
