import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { launch } from './support/app.js';
import { createHome } from './support/companion.js';
import {
  commandLine,
  ex,
  hasFocus,
  listing,
  messages,
  notice,
  says,
  scrolledTo,
  stored,
  TALL,
} from './support/helpers.js';
import { expect, expectNoErrors, test } from './support/index.js';
import { seriousFindings } from './support/pages.js';
import { rowsAre } from './support/picker.js';
import { savePlugin, STAND_IN_PASS, storedJson } from './support/plugins.js';
import { startSite } from './support/site.js';

const RC = '.config/vimana/vimanarc';
const LOG = '.local/state/vimana/host.log';
const TITLE = `a'b"c $(touch pwned) \`touch pwned\` | touch pwned; é * <CR>`;

// The browser needs a home folder of its own, so these tests share one, and its host, rather than the usual browser.
let app, home, site, tab;

test.skip(
  process.platform === 'win32',
  'These tests need a POSIX shell, and a native host that is registered in a folder.',
);

test.beforeAll(async ({}, { project }) => {
  test.setTimeout(90_000);
  [home, site] = [createHome(), await startSite()];
  // A headless Firefox takes no address from a second start, so this stands in for that.
  const secondFirefox = home.write('firefox', '#!/bin/sh\necho "$@" > "$HOME/handed"', { mode: 0o700 });
  app = await launch(project.name, { site, watchErrors: true, env: { ...home.env, VIMANA_FIREFOX: secondFirefox } });
  app.patient = true;
  tab = app.tab;
  await tab.html('<p>Without the companion</p>');
  // A new browser has the focus in its address bar.
  await tab.click('p');
  await says(tab, '!echo hi', /Run "vimana install" in a terminal, then :companion/);
  const where = app.name === 'chromium' ? ['--user-data-dir', app.driver.options.profile] : [];
  expect((await home.vimana(['install', app.name, ...where])).status).toBe(0);
  await app.grant('nativeMessaging', 'downloads', ...(app.name === 'firefox' ? ['userScripts'] : []));
  // Otherwise :companion would reload the extension to get a new worker, and the harness would lose its hold on it.
  if (app.name === 'chromium') await app.stopWorker();
  await says(tab, 'companion', /^Companion [\d.]+, process \d+\. There is no .*vimanarc/);
});

test.afterEach(() => expectNoErrors(app));

test.afterAll(async () => {
  await app?.close();
  site?.close();
  home?.remove();
});

test(':shellex runs what a program prints, but neither its errors nor page text', async () => {
  const title = `a | echoerr 'no' "\\nechoerr 'no'`;
  const url = site.page(`<title>${title}</title>${TALL}`);
  await tab.open(`${url}#|echoerr\\nechoerr`);
  await says(tab, `shellex echo 'scroll down'; echo 'scroll down' >&2; echo "echo '$VIMANA_TITLE'"`, title);
  await says(tab, `shellex echo "echo '$VIMANA_URL'"`, `${url}#%7Cechoerr%5Cnechoerr`);
  await says(tab, `shellex echo 'scroll down'; echo oh; exit 2`, /failed with status 2. oh$/);
  await says(tab, `shellex printf 'oops\\nscroll down'`, /^Unknown command "oops"/);
  await scrolledTo(tab, 60);
});

test("'downloadcommand' gets a link's address as data, and with 'downloadall' a page's download", async () => {
  const script = '#!/bin/sh\nprintf "%s\\n" "$@" "$VIMANA_FILE" > "$HOME/fetched"\n[ "$1" != fail ]';
  const program = home.write('fetch', script, { mode: 0o700 });
  const endless = site.route('/big.iso', (_, response) =>
    response.writeHead(200, { 'content-disposition': 'attachment' }).write('x'.repeat(10_000)),
  );
  await tab.html(`<a href="/x?'$(touch$IFS'pwned')|a;b" download="-a/b">link</a>`);
  const link = await tab.evaluate(() => document.links[0].href);
  await ex(tab, `set downloadcommand='"${program}" -c' | hint download`);
  await tab.keys('a');
  await expect.poll(() => notice(tab)).toMatch(/has downloaded/);
  expect([home.read('fetched'), existsSync(home.file('pwned'))]).toEqual([`-c\n${link}\n_a_b\n`, false]);

  const states = () =>
    app.api(async (browser) => (await browser.downloads.search({})).map(({ state }) => state).sort());
  await says(tab, 'set downloadall | echo "on"', 'on');
  await tab.html(`<a href="${endless}">file</a>`);
  await tab.click('a');
  await expect.poll(() => home.read('fetched')).toContain(`-c\n${endless}\n`);
  await expect.poll(states).toEqual([]);
  await says(tab, `set downloadcommand='"${program}" fail' | echo "set"`, 'set');
  await tab.click('a');
  await expect.poll(() => notice(tab)).toContain(`failed with status 1. Not downloaded: ${endless}`);
  await tab.click('a');
  await expect.poll(states).toEqual(['in_progress', 'interrupted']);
  await says(tab, 'set downloadcommand& downloadall& | downloads cancel', /^Cancelled/);
});

test('shell commands get page text as data, show long output, and outlive a crash of the host', async () => {
  const url = site.page(
    `<meta charset=utf-8><title>${TITLE.replace('<', '&lt;')}</title>${TALL}<a href="/x?'$(touch$IFS'pwned')|a">link</a>`,
  );
  await tab.open(`${url}?$(touch$IFS'pwned')|"x"#\`id\`';`);
  const address = await tab.url();
  await says(tab, '!printf %s "$VIMANA_TITLE"', TITLE);
  await says(tab, '!printf %s "$VIMANA_URL"', address);
  await says(tab, '!! x', `${address}x`);

  await ex(tab, `autocmd Enter * !printf '[%s]' <title> "<title>" 'in <url>' > seen`);
  await ex(tab, 'doautocmd Enter | autocmd! Enter');
  await expect.poll(() => home.read('seen')).toBe(`[${TITLE}][${TITLE}][in ${address}]`);
  await ex(tab, 'hint program printf link:%s');
  await tab.keys('a');
  await expect.poll(() => notice(tab)).toBe(`link:${await tab.evaluate(() => document.links[0].href)}`);
  await says(tab, 'external', /^Name a program first/);
  await says(tab, `setlocal externalcommand='printf page:%s' | external`, `page:${address}`);
  await says(tab, 'pointer 12 8 | external link', /^page:http.*\/x\?.*pwned/);
  await tab.evaluate(() => getSelection().selectAllChildren(Object.assign(document.links[0], { text: '--help' })));
  await says(tab, 'external text', /^The text starts with a dash/);
  await tab.keys('<Esc><Esc>');
  expect(existsSync(home.file('pwned'))).toBe(false);

  home.write('my work/notes.txt', '');
  await tab.keys(':cd my<Tab>');
  await expect.poll(() => commandLine(tab)).toBe('cd my\\ work/');
  await tab.keys('<CR>');
  await says(tab, 'run ls', 'notes.txt');
  await says(tab, 'cd -', home.folder);
  await says(tab, '!echo oh >&2; exit 3', '"echo oh >&2; exit 3" failed with status 3. oh');
  await says(tab, 'run nonesuch', /Cannot find the program "nonesuch"/);

  // More than a native message may hold.
  await ex(tab, `!for n in 1 2 3; do head -c 500000 /dev/zero | tr '\\0' ' '; echo $n; done`);
  await expect
    .poll(async () => (await listing(tab))?.map((row) => [row.length, row.at(-1)]))
    .toEqual(['1', '2', '3'].map((n) => [500_001, n]));
  await tab.keys('q');

  await ex(tab, '!until [ -e go ]; do sleep 0.05; done; echo went');
  await tab.keys('j');
  await scrolledTo(tab, 60);
  home.write('go', '');
  await expect.poll(() => notice(tab)).toBe('went');

  await says(tab, '!kill -9 $VIMANA_ID', /The companion has stopped/);
  await says(tab, '!echo back', 'back');
});

test('<C-i> edits a field in a real editor, writes back each save, and keeps the text of a field that has gone', async () => {
  home.write('editor.sh', 'echo "$2 $3" > place; echo "$1" > draft; until [ -e quit ]; do sleep 0.05; done; rm quit');
  await tab.html(`<textarea>one\ntwo</textarea><div contenteditable><div>a</div><div><br></div><div>b <b>c</b></div></div>
    <script>window.inputs = 0; addEventListener('input', () => inputs++);</script>`);
  const value = () => tab.evaluate(() => document.querySelector('textarea').value);
  async function edit(selector) {
    rmSync(home.file('draft'), { force: true });
    await tab.click(selector);
    await tab.keys('<C-i>');
    await expect.poll(() => home.read('draft')).toMatch(/\.txt\n$/);
    return home.read('draft').trim();
  }

  await says(tab, `set editor='sed -i s/two/2/' | echo 'set'`, 'set');
  await tab.click('textarea');
  await tab.keys('<C-i>');
  await expect.poll(value).toBe('one\n2');
  await tab.keys('<Esc>');

  await says(tab, `set editor='sh editor.sh <file> <line> <column>' | echo 'again'`, 'again');
  let file = await edit('textarea');
  expect([home.read(file), home.read('place')]).toEqual(['one\n2\n', '2 2\n']);
  for (const text of ['first save', 'zweite\n\nFassung 🙂']) {
    writeFileSync(file, `${text}\n`);
    await expect.poll(value).toBe(text);
  }
  expect(await tab.evaluate(() => window.inputs)).toBeGreaterThanOrEqual(3);
  home.write('quit', '');
  await expect.poll(() => existsSync(file)).toBe(false);

  file = await edit('[contenteditable]');
  expect(home.read(file)).toBe('a\n\nb c\n');
  writeFileSync(file, 'rich <i>text</i>\n');
  await expect
    .poll(() => tab.evaluate(() => document.querySelector('[contenteditable]').textContent))
    .toBe('rich <i>text</i>');
  await tab.html('<p>Another page</p>');
  writeFileSync(file, 'too late\n');
  home.write('quit', '');
  await expect.poll(() => notice(tab)).toContain(`Your text is kept in ${file}`);
  await expect.poll(() => existsSync(home.file('quit'))).toBe(false);
  await says(tab, '!echo done', 'done');
  expect(home.read(file)).toBe('too late\n');
});

test('the rc on disk follows edits on either side, and neither overwrites the other', async () => {
  await app.setRc('');
  await tab.html(TALL);
  home.write(
    '.config/vimana/plugin/hello.js',
    `vimana.option('greeting', { default: 'hi' }); vimana.command('hello', {}, () => vimana.getOption('greeting'));`,
  );
  home.write('.config/vimana/more', 'nnoremap s j\n');
  home.write(RC, '" mine\nset scrollstep=10 greeting=ahoy\nsource ./more\n');
  await expect.poll(() => notice(tab)).toBe(`Loaded ${home.file(RC)}.`);
  await tab.keys('s');
  await scrolledTo(tab, 10);
  await says(tab, 'hello', 'ahoy');
  expect(await home.vimana(['check'])).toMatchObject({ status: 0, err: '' });
  await ex(tab, 'set scrollstep=20');
  await expect.poll(() => home.read(RC)).toBe('" mine\nset scrollstep=20 greeting=ahoy\nsource ./more\n');
  home.write('.config/vimana/more', 'nnoremap s 2j\nnonsense\n');
  await expect.poll(() => notice(tab)).toMatch(/nonsense.*\.\/more, line 2/);

  await says(tab, 'companion off', 'The companion is off.');
  home.write(RC, 'set scrollstep=30\n');
  await app.setRc('set scrollstep=40\n');
  await app.grant('nativeMessaging');
  await expect.poll(() => notice(tab)).toMatch(/have both changed/);
  expect([home.read(RC), await stored(app, 'rc')]).toEqual(['set scrollstep=30\n', 'set scrollstep=40\n']);
  await says(tab, 'companion pull', /^The rc is in step/);
  expect([await stored(app, 'rc'), home.read(`${RC}.bak`)]).toEqual(['set scrollstep=30\n', 'set scrollstep=40\n']);

  await says(tab, 'mkrc ~/copy', `Wrote ${home.file('copy')}.`);
  await says(tab, 'mkrc copy', /exists\. Add !/);
  expect(home.read('copy')).toBe('set scrollstep=30\n');
  home.write('say.vim', 'echo "from a file"');
  await says(tab, 'source say.vim', 'from a file');
  home.write('.config/vimana/macros/say', 'echo "from the runtime path"');
  await says(tab, 'runtime macros/say', 'from the runtime path');
  home.write('.config/vimana/plugin/broken.js', '\nthrow new Error("oops");');
  await says(tab, 'loadplugins', 'Not loaded: broken. oops (line 2)');
  rmSync(home.file('.config/vimana/plugin/broken.js'));
  await says(tab, 'loadplugins', 'Loaded: hello');
});

test('the vimana command runs commands, reads, listens and asks @quick', async () => {
  await tab.html('<title>First</title>');
  const url = site.page(`<meta charset=utf-8><title>${TITLE.replace('<', '&lt;')}</title>${TALL}`);
  const hook = home.watch(['hook', 'PageLoad', 'ModeChanged']);
  const bind = home.watch(['bind', '--json', 'ping:gP']);
  await expect.poll(() => hook.err + bind.err).toBe('Listening.\nListening.\n');

  expect(await home.vimana(['exec', ':open', '--', url])).toEqual({ status: 0, out: '', err: '' });
  const answers = await Promise.all(
    ['get title', 'get url --json', 'get tabs', 'get option timeoutlen', 'get option nope', 'list'].map((line) =>
      home.vimana(line.split(' ')),
    ),
  );
  expect(answers.map(({ status, out }) => [status, out])).toEqual([
    [0, `${TITLE}\n`],
    [0, `"${url}"\n`],
    [0, `1\t1\t*\t${url}\t${TITLE}\n`],
    [0, '1000\n'],
    [1, ''],
    [0, expect.stringMatching(new RegExp(`^\\d+\\t${app.name}\\t1\\n$`))],
  ]);
  expect(await home.vimana(['exec'], { input: 'echo 1 + 1\nnonsense\n!echo three\n' })).toMatchObject({
    status: 1,
    out: '2\nthree\n',
    err: expect.stringContaining('nonsense'),
  });

  await tab.keys('3gPi<Esc>');
  await expect
    .poll(() => bind.out)
    .toBe(`${JSON.stringify({ tab: 1, url, title: TITLE, detail: '3', event: 'ping' })}\n`);
  await expect.poll(() => hook.out).toContain(`PageLoad\t1\t${url}\t${TITLE}\t\n`);
  await expect.poll(() => hook.out).toMatch(/^ModeChanged\t.*\tnormal:\w+$/m);
  hook.stop();
  bind.stop();

  for (const [args, keys, status, out] of [
    [['prompt', 'Name?'], 'Ada<CR>', 0, 'Ada\n'],
    [['prompt', 'Name?'], '<Esc>', 1, ''],
    [['confirm', 'Sure?'], 'y<CR>', 0, 'true\n'],
  ]) {
    const asking = home.vimana(args);
    await expect.poll(() => commandLine(tab)).toBe('');
    await tab.keys(keys);
    expect(await asking).toEqual({ status, out, err: '' });
  }
  await says(tab, 'ping', /no command|Unknown command/i);
  expect(readdirSync(home.file('run/vimana')).filter((name) => name.endsWith('.sock'))).toHaveLength(1);
});

test('the vimana command asks for a password, and hears of commands', async () => {
  const url = await tab.html(
    '<title>First</title><script>keys = ""; onkeydown = ({ key }) => (keys += key.replace("Shift", ""))</script>',
  );
  const hook = home.watch(['hook', 'Execute,OptionSet']);
  await expect.poll(() => hook.err).toBe('Listening.\n');
  await tab.keys('2K:set scrollstep=61<CR>');
  const line = (event, detail) => `${event}\t1\t${url}\tFirst\t${detail}\n`;
  await expect
    .poll(() => hook.out)
    .toBe(line('Execute', '2 tabnext') + line('Execute', 'set scrollstep=61') + line('OptionSet', 'scrollstep=61'));
  await tab.keys(':set scrollstep&<CR>qp');

  const isPromptOpen = async () => (await app.tabs()).some(({ url }) => url.includes('password.html'));
  async function openPrompt() {
    const asking = home.watch(['prompt', '--password', '<b>Vault:']);
    await expect.poll(isPromptOpen).toBe(true);
    const prompt = await app.activeTab();
    const read = () => [document.querySelector('label')?.textContent, document.hasFocus(), document.activeElement.type];
    await expect.poll(() => prompt.evaluate(read)).toEqual(['<b>Vault:', true, 'password']);
    return { asking, prompt };
  }
  for (const [end, status, out] of [
    [({ prompt }) => prompt.keys('jx:Tr0ub4dor <CR>'), 0, 'jx:Tr0ub4dor \n'],
    [({ prompt }) => prompt.keys('Tr0ub4dor<Esc>'), 1, ''],
    [({ prompt }) => prompt.close(), 1, ''],
    [({ asking }) => asking.stop(), null, ''],
  ]) {
    const opened = await openPrompt();
    if (status === 0) expect(await seriousFindings(opened.prompt)).toEqual([]);
    await end(opened);
    expect(await opened.asking.ended).toEqual({ status, out, err: '' });
    await expect.poll(isPromptOpen).toBe(false);
  }
  await tab.activate();
  await tab.keys('q');
  await expect.poll(() => stored(app, 'macros')).toHaveProperty('p', '');
  expect(await tab.evaluate(() => window.keys)).toBe('');
  expect([await storedJson(app), hook.out, home.read(LOG)].join()).not.toContain('Tr0ub4dor');
  hook.stop();
});

test('the passlogin plugin fills a login for its exact origin only, and the password is kept nowhere', async () => {
  test.setTimeout(90_000);
  // Like React, this page takes an input event for an edit only if it has not itself assigned the value.
  const FORM = `<input type=search><form><input name=user><input type=password hidden><input type=password name=word></form>
    <script>
      state = {};
      const native = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
      for (const input of document.querySelectorAll('input')) {
        let assigned = '';
        Object.defineProperty(input, 'value', { get: native.get, set: (text) => native.set.call(input, (assigned = text)) });
        input.oninput = () => input.value !== assigned && (input.value = state[input.name] = input.value);
      }
    </script>`;
  const stateOf = (frame) => frame.evaluate(() => window.state);
  const { port } = new URL(site.origin());
  const folder = `web/http:a.test:${port}`;
  for (const other of [`b.test:${port}`, 'http:b.test', `http:b.test:1${port}`, 'http:test'])
    home.write(`store/web/${other}/eve`, 'pw-Other\n');
  home.write(`store/${folder}/ann`, 'pw-Ann $é"\n');
  const program = home.write('pass', STAND_IN_PASS, { mode: 0o700 });
  await tab.html(FORM);
  await savePlugin(app, 'passlogin', readFileSync('plugins/passlogin.js', 'utf8'));
  await says(tab, 'set passprogram=~/missing | passlogin', /Cannot find the program "~\/missing"/);
  await ex(tab, `set passprogram='${program}' verbose=9`);
  await tab.keys('ql\\p');
  await expect.poll(() => stateOf(tab)).toEqual({ user: 'ann', word: 'pw-Ann $é"' });
  await expect.poll(() => notice(tab)).toBe('Filled in ann.');
  await tab.keys('q');
  await expect.poll(() => stored(app, 'macros')).toHaveProperty('l', '\\p');
  await says(tab, 'set verbose& | echo 1', '1');

  for (const host of ['b.test', 'www.a.test', 'a.test.c.test']) {
    await tab.html(`<title>a.test</title><base href="${site.origin()}">${FORM}`, { host });
    await says(tab, 'passlogin', new RegExp(`has no login in web/http:${host}:${port}/`));
    expect(await stateOf(tab)).toEqual({});
  }

  const framed = site.page(FORM);
  for (const [host, message, state] of [
    ['b.test', /not filled in .* a frame inside another origin/, {}],
    ['a.test', /^Filled in ann/, { user: 'ann', word: 'pw-Ann $é"' }],
  ]) {
    await tab.html(`<iframe src="${framed}" style="width: 600px; height: 400px"></iframe>`, { host });
    await tab.clickAt(300, 300);
    await hasFocus(tab.frame(framed));
    await says(tab, 'passlogin', message);
    expect(await stateOf(tab.frame(framed))).toEqual(state);
  }
  await tab.html(FORM, { headers: { 'content-security-policy': 'sandbox allow-scripts' } });
  await ex(tab, 'passlogin');
  await expect.poll(async () => (await messages(app)).at(-1)).toMatch(/not filled in .* a sandboxed page/);
  expect(await stateOf(tab)).toEqual({});

  async function whileProgramRuns(act) {
    await tab.html(FORM);
    const hold = home.write('hold', '');
    home.write('calls', '');
    await ex(tab, 'passlogin');
    await expect.poll(() => home.read('calls')).toContain('show --');
    await act();
    rmSync(hold);
    await expect.poll(() => home.read('calls')).toContain('shown');
  }
  await whileProgramRuns(() => tab.html(FORM, { host: 'b.test' }));
  await says(tab, 'passlogin', /has no login/);
  expect(await stateOf(tab)).toEqual({});
  await whileProgramRuns(() => tab.evaluate(() => history.pushState(null, '', '/elsewhere')));
  await expect.poll(() => notice(tab)).toMatch(/the page has changed its address/);
  expect(await stateOf(tab)).toEqual({});

  home.write(`store/${folder}/work`, 'pw-Bob\nlogin: bob@a.test\n');
  for (const [keys, outcome, state] of [
    ['<Esc>', undefined, {}],
    ['wo<CR>', 'Filled in work.', { user: 'bob@a.test', word: 'pw-Bob' }],
  ]) {
    home.write('calls', '');
    await tab.keys('\\p');
    await rowsAre(tab, ['ann', 'work']);
    expect(home.read('calls')).toBe(`ls -- ${folder}/\n`);
    await tab.keys(keys);
    await expect.poll(() => (outcome ? notice(tab) : commandLine(tab))).toBe(outcome);
    expect(await stateOf(tab)).toEqual(state);
  }
  home.write('broken', '');
  await tab.keys('\\p');
  await rowsAre(tab, ['ann', 'work']);
  await tab.keys('<CR>');
  await expect.poll(() => notice(tab)).toMatch(/ann failed with status 2/);
  expect([await storedJson(app), home.read(LOG), await app.clipboard()].join()).not.toMatch(/pw-(Ann|Bob)/);
});

test('the vimana command gets text from the commands that open the picker', async () => {
  await tab.html('<title>Notes</title><h1>Plans</h1><p>a needle here');
  for (const [line, text] of [
    ['tabs', /^1 %\tNotes\t/m],
    ['grep needle', /^Notes\ta needle here$/m],
    ['outline', /^1\tPlans$/m],
  ])
    expect(await home.vimana(['exec', line])).toMatchObject({ status: 0, out: expect.stringMatching(text) });
  expect(await commandLine(tab)).toBeUndefined();
});

test(':docs completes and opens a set of documents', async () => {
  const page = home.write(path.join('docs', 'widgets', 'html', 'index.html'), '<title>Widgets</title>');
  await tab.html('<p>Start</p>');
  await tab.click('p');
  await tab.keys(':docs wi<Tab>');
  await expect.poll(() => commandLine(tab)).toBe('docs widgets');
  await tab.keys('<CR>');
  const url = `file://${encodeURI(page)}`;
  if (app.name === 'firefox') await expect.poll(() => home.read('handed')).toBe(`--new-tab ${url}\n`);
  else await expect.poll(() => tab.url()).toBe(url);
});
