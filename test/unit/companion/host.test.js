import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, lstatSync, mkdirSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createStreamPeer } from '@/companion/framing';
import { useCompanion } from './use-companion.js';

useCompanion('host');

/** Starts the real host, and plays the extension's side of the connection. */
async function connect(home, browser = 'chromium', methods = {}) {
  const child = home.start(['host']);
  child.stdin.on('error', () => undefined);
  const { remote: host } = createStreamPeer(child.stdout, child.stdin, { clientGone() {}, ...methods });
  await host.hello({ browser });
  return { child, host };
}

const LOG = '.local/state/vimana/host.log';

describe('the host', { timeout: 60_000 }, () => {
  test('keeps the end of long output, and sends it in frames that a browser takes', async ({ home }) => {
    const { host } = await connect(home);
    // The test's peer refuses a frame of over 1 MB, as a browser does. Each of these bytes takes seven in a frame.
    const line = `head -c 3000000 /dev/zero | tr '\\0' '\\1'; echo end`;
    const { status, output, dropped } = await host.shell({ line, shell: [], flags: [], env: {} });
    expect([status, output.slice(-4), output.length + dropped]).toEqual([0, 'end\n', 3_000_004]);
    expect(output.length).toBeGreaterThan(2_000_000);
    expect(dropped).toBeGreaterThan(0);
  });

  test('leaves a program running that prints after the browser has hung up', async ({ home }) => {
    const { child, host } = await connect(home);
    const line =
      'echo >started; until [ -e go ]; do sleep 0.02; done; seq 200000 && echo more >&2 && echo alive >result';
    host.shell({ line, shell: [], flags: [], env: {} }).catch(() => undefined);
    await expect.poll(() => home.read('started'), { timeout: 20_000 }).toBe('\n');
    child.stdin.end();
    await once(child, 'close');
    home.write('go', '');
    await expect.poll(() => home.read('result'), { timeout: 20_000 }).toBe('alive\n');
  });

  test("that a browser starts with a bare environment has the terminal's programs and folders", async ({ home }) => {
    home.write('my tools/greet', '#!/bin/sh\necho "$VIMANA_HOME"', { mode: 0o755 });
    const env = { PATH: `${home.file('my tools')}:${process.env.PATH}`, XDG_CONFIG_HOME: home.file('dotfiles') };
    await home.vimana(['install', 'chromium', 'firefox'], { env });
    // This writes the launcher again, from a terminal without those variables.
    await home.vimana(['uninstall', 'chromium']);
    const child = spawn(home.file('.local/share/vimana/host'), { env: { HOME: home.folder, PATH: '/usr/bin:/bin' } });
    const { remote: host } = createStreamPeer(child.stdout, child.stdin, {});
    const result = await host.run({ argv: ['greet'], env: {} }).finally(() => child.stdin.end());
    await once(child, 'close');
    expect(result).toMatchObject({ status: 0, output: `${home.file('dotfiles/vimana')}\n` });
  });

  test("gives a plugin's program its input, and returns all of its output or else an error", async ({ home }) => {
    const { host } = await connect(home);
    const capture = (argv, more) => host.capture({ argv, input: '', timeout: 30_000, ...more });
    const input = 'é'.repeat(1_000_000);
    expect(await capture(['sh', '-c', 'cat; printf %s "$1" >&2; exit 3', 'sh', '$HOME; *'], { input })).toEqual({
      status: 3,
      stdout: input,
      stderr: '$HOME; *',
    });
    expect(await capture(['true'], { input })).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(await capture(['sh', '-c', 'kill $$'])).toMatchObject({ status: 'SIGTERM' });
    await expect(capture(['no-such-program'])).rejects.toThrow('Cannot find the program "no-such-program"');
    await expect(capture(['yes', 'secret'])).rejects.toThrow(/^"yes" wrote more than 8 MB, and was stopped\.$/);
    await expect(capture(['sleep', '60'], { timeout: 100 })).rejects.toThrow('"sleep" did not end within 0.1 s');
    expect(home.read(LOG)).not.toContain('secret');
  });

  test('an older extension gets released requests as they were, and never a password prompt as a plain one', async ({
    home,
  }) => {
    const received = [];
    function request({ request: { name, input } }) {
      received.push([name, input]);
      if (name !== 'prompt') throw new Error('The browser does not understand this request.');
      return 'answer';
    }
    await connect(home, 'chromium', { request });
    await expect.poll(async () => (await home.vimana(['prompt', 'Name?'])).out, { timeout: 20_000 }).toBe('answer\n');
    for (const args of [
      ['prompt', '--password', 'Word?'],
      ['hook', 'execute'],
      ['hook', '*'],
    ])
      expect(await home.vimana(args)).toMatchObject({ status: 1, err: expect.stringContaining('does not understand') });
    expect(await home.vimana(['prompt', '--password', '--text', 'x', 'Word?'])).toMatchObject({ status: 2 });
    expect(received).toEqual([
      ['prompt', { question: 'Name?' }],
      ['password', { question: 'Word?' }],
      ['hookExecute', {}],
      ['hook', { events: ['*'] }],
    ]);
  });

  test('writes through a link, only over the text that it was told to expect', async ({ home }) => {
    const { host } = await connect(home);
    const target = home.write('dotfiles/rc', 'old', { mode: 0o640 });
    symlinkSync(target, home.file('rc'));
    for (const expected of [null, 'older'])
      expect(await host.write({ path: '~/rc', text: 'new', expected })).toMatchObject({ written: false });
    expect(home.read(target)).toBe('old');
    await host.write({ path: 'rc', text: 'new', expected: 'old' });
    expect([home.read(target), lstatSync(home.file('rc')).isSymbolicLink(), statSync(target).mode & 0o777]).toEqual([
      'new',
      true,
      0o640,
    ]);
    await expect(host.read({ path: 'dotfiles' })).rejects.toThrow('not a plain file');
  });

  test('ends on bytes that are no message, says so in its log, and rotates that', async ({ home }) => {
    home.write(LOG, 'x'.repeat(70_000));
    const { child } = await connect(home);
    child.stdin.write('this is no frame');
    expect((await once(child, 'close'))[0]).toBe(1);
    expect(home.read(LOG)).toMatch(/^.*started for chromium\.\n.*Crashed: .*too long/);
    expect(home.read(`${LOG}.1`)).toHaveLength(70_000);
  });

  test('remote control is for this user alone, and chooses among browsers', async ({ home }) => {
    const answering = (url) => ({
      request: ({ request }) => (request.name === 'tab' ? { url } : { focused: false, tabs: 1 }),
    });
    const [one, two] = [
      await connect(home, 'chromium', answering('one')),
      await connect(home, 'firefox', answering('two\nlines')),
    ];
    await expect.poll(() => existsSync(home.file(`run/vimana/${two.child.pid}.json`))).toBe(true);
    const modes = ['run/vimana', `run/vimana/${one.child.pid}.sock`].map(
      (name) => statSync(home.file(name)).mode & 0o777,
    );
    expect(modes).toEqual([0o700, 0o600]);

    expect(await home.vimana(['get', 'url'])).toMatchObject({ status: 3, err: expect.stringContaining('--browser') });
    expect((await home.vimana(['get', 'url', '-b', 'firefox'])).out).toBe('two lines\n');
    expect((await home.vimana(['get', 'url'], { env: { VIMANA_ID: `${one.child.pid}` } })).out).toBe('one\n');
    expect((await home.vimana(['get', 'url', '--all'])).out.split('\n').sort()).toEqual(['', 'one', 'two lines']);
    two.child.kill('SIGKILL');
    await once(two.child, 'close');
    expect((await home.vimana(['get', 'url'])).out).toBe('one\n');
    expect(existsSync(home.file(`run/vimana/${two.child.pid}.sock`))).toBe(false);
  });

  test('opens no socket in a folder that others can enter', async ({ home }) => {
    mkdirSync(home.file('run/vimana'), { recursive: true });
    chmodSync(home.file('run/vimana'), 0o777);
    const { child } = await connect(home);
    expect(home.read(LOG)).toContain('No remote control');
    expect(existsSync(home.file(`run/vimana/${child.pid}.sock`))).toBe(false);
    expect(await home.vimana(['list'])).toMatchObject({
      status: 1,
      err: expect.stringContaining('only you can enter'),
    });
  });
});
