import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { CHROMIUM_IDS, FIREFOX_ID } from '@/lib/integrations/companion/identity';
import { useCompanion } from './use-companion.js';

useCompanion('cli');

describe('vimana', { timeout: 60_000 }, () => {
  test('its status tells wrong usage and a missing browser from failure', async ({ home }) => {
    const run = (line) => home.vimana(line.split(' '));
    expect(await run('help get')).toMatchObject({ status: 0, out: expect.stringContaining('option NAME') });
    expect(await run('instal')).toMatchObject({ status: 2, err: expect.stringContaining('Did you mean "install"') });
    expect(await run('get colour')).toMatchObject({ status: 2, err: expect.stringContaining('Usage: vimana get') });
    expect(await run('open --width wide')).toMatchObject({ status: 2, err: expect.stringContaining('"wide"') });
    expect(await run('get url')).toMatchObject({ status: 3, err: expect.stringContaining(':companion') });
    expect(await run('check missing')).toMatchObject({ status: 1, err: 'There is no file missing.\n' });
  });

  test('install, doctor and uninstall', async ({ home }) => {
    const store = 'a'.repeat(32);
    expect(await home.vimana(['doctor'])).toMatchObject({ status: 1, out: expect.stringContaining('not installed') });
    await home.vimana(['install', 'chromium', 'chrome', 'brave', 'edge', 'firefox', '--extension-id', store]);
    const family = ['chromium', 'google-chrome', 'BraveSoftware/Brave-Browser', 'microsoft-edge'].map(
      (folder) => `.config/${folder}/NativeMessagingHosts/vimana.json`,
    );
    const firefox = '.mozilla/native-messaging-hosts/vimana.json';
    const common = { name: 'vimana', type: 'stdio', path: home.file('.local/share/vimana/host') };
    const origins = [...CHROMIUM_IDS, store].map((id) => `chrome-extension://${id}/`);
    for (const file of family)
      expect(JSON.parse(home.read(file))).toMatchObject({ ...common, allowed_origins: origins });
    expect(JSON.parse(home.read(firefox))).toMatchObject({ ...common, allowed_extensions: [FIREFOX_ID] });
    const healthy = await home.vimana(['doctor']);
    expect(healthy).toMatchObject({ status: 0, out: expect.stringContaining('starts the host') });
    expect(healthy.out).toContain(`may connect: ${[...CHROMIUM_IDS, store].join(', ')}.`);

    home.write('.local/share/vimana/host', `#!/bin/sh\nexec '${process.execPath}' vimana.js host\n`);
    expect((await home.vimana(['doctor'])).out).toMatch(/FAULT .*out of date.*"vimana install"/);
    await home.vimana(['install', 'firefox']);

    home.write(firefox, '{}');
    expect(await home.vimana(['doctor'])).toMatchObject({ status: 1, out: expect.stringMatching(/FAULT +firefox/) });
    await home.vimana(['uninstall', 'firefox']);
    expect([firefox, family[0]].map((file) => existsSync(home.file(file)))).toEqual([false, true]);
    await home.vimana(['uninstall']);
    expect([...family.map(home.file), common.path].filter(existsSync)).toEqual([]);
  });

  test('check prints the normal form, and each error with its line', async ({ home }) => {
    home.write('rc/more', 'se tm=7\nbogus\n');
    const rc =
      '" mine\r\nse scrollstep=1 noto | se scrollstep+=4\r\nnn x j\r\nset unheard\r\nso ./more\r\nnun x\r\nnn y k\r\n';
    home.write('rc/main', Buffer.from(`\ufeff${rc}`, 'utf16le'));
    const { status, out, err } = await home.vimana(['check', 'rc/main']);
    expect(out).toBe('set notimeout\nset scrollstep=5\nset timeoutlen=7\nnnoremap y k\n');
    expect(err).toMatch(/^rc\/main:4: .*unheard.*\n\.\/more:2: .*bogus.*\n$/);
    expect(status).toBe(1);
    expect(await home.vimana(['check', '-'], { input: out })).toEqual({ status: 0, out, err: '' });

    home.write('latin', Buffer.from('" ok\n" caf\xe9\n', 'latin1'));
    expect(await home.vimana(['check', 'latin'])).toMatchObject({ status: 1, err: expect.stringContaining('Line 2') });
  });

  test('check warns of mappings that cannot be meant, and still succeeds', async ({ home }) => {
    home.write('rc/more', 'command Mine reload\nmap e scrollPageUp\n');
    home.write('rc/main', 'nnoremap a :Mine<CR>\nnnoremap b <Cmd>tabnxt<CR>\nsource ./more\nnmap <C-Tab> j\n');
    const { status, out, err } = await home.vimana(['check', 'rc/main']);
    expect([status, out]).toEqual([0, expect.stringContaining('nnoremap b <Cmd>tabnxt<CR>')]);
    expect(err.trim().split('\n')).toEqual([
      expect.stringMatching(/^\.\/more:2: warning: .*write: nnoremap e <Cmd>scroll halfup<CR>$/),
      expect.stringMatching(/^rc\/main:2: warning: .*Did you mean "tabnext"/),
      expect.stringMatching(/^rc\/main:4: warning: The browser keeps <C-Tab>/),
    ]);
  });

  test('import prints a translation that check accepts', async ({ home }) => {
    home.write('.vimperatorrc', 'set hintchars=abc\n');
    const { status, out, err } = await home.vimana(['import', '.vimperatorrc']);
    expect([status, out, err]).toEqual([
      0,
      expect.stringContaining('hintchars=abc'),
      expect.stringContaining('Vimperator'),
    ]);
    expect(await home.vimana(['check', '-'], { input: out })).toMatchObject({ status: 0, err: '' });
  });

  test('open finds paths, addresses and names in the documentation folders', async ({ home }) => {
    const pages = [
      'docs/python3/html/index.html',
      'more/my lib/index.html',
      'docs/python3/html/os.html',
      'here/index.html',
    ].map((name) => home.write(name, ''));
    home.write('.config/vimana/vimanarc', 'set docsdir=~/more');
    const targets = ['pyth', 'my lib', 'python3/html/os', 'here', 'example.com', 'localhost:8000', 'about:blank'];
    const { out } = await home.vimana(['open', '--print', ...targets]);
    const urls = pages.map((page) => pathToFileURL(page).href);
    expect(out.trim().split('\n')).toEqual([...urls, 'https://example.com/', 'http://localhost:8000/', 'about:blank']);
    expect(await home.vimana(['open', 'pithon3'])).toMatchObject({
      status: 1,
      err: expect.stringContaining('Did you mean "python3"'),
    });
  });
});
