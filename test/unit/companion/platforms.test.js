import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { findBrowser } from '@/companion/find-browser.js';
import { draftFileName, findDefaultEditor } from '@/companion/host/editor';
import { firefoxCommand, readProcess } from '@/companion/host/firefox';
import { shouldDetach } from '@/companion/host/outlive';
import { shellCommand } from '@/companion/host/shell-line';
import { buildLauncher, launcherFile, recordEnvironment } from '@/companion/launcher';
import { resolveHostPath, vimanaFolder } from '@/companion/paths';
import { findProgram } from '@/companion/platform.js';
import { defaultRegistration, profileRegistration } from '@/companion/registration';
import { newSocketAddress, runtimeFolder } from '@/companion/sockets';
import { protectText } from '@/lib/core/keys/protected-text';

/** Returns a function that makes a system with some programs on its disk, and with more variables. */
const system =
  (os, home, usual) =>
  (programs = [], env = {}) => ({
    os,
    home,
    env: { ...usual, ...env },
    path: os === 'win32' ? path.win32 : path.posix,
    isProgram: (file) => programs.includes(file),
  });

const LOCAL = 'C:\\Users\\me\\AppData\\Local';
const linux = system('linux', '/home/me', { PATH: '/usr/local/bin:/usr/bin', SHELL: '/bin/bash' });
const mac = system('darwin', '/Users/me', { PATH: '/usr/bin:/bin:/usr/sbin:/sbin', SHELL: '/bin/zsh' });
const windows = system('win32', 'C:\\Users\\me', {
  Path: 'C:\\Windows;"C:\\My Tools";',
  PATHEXT: '.COM;.EXE;.BAT;.CMD',
  APPDATA: 'C:\\Users\\me\\AppData\\Roaming',
  LOCALAPPDATA: LOCAL,
  PROGRAMFILES: 'D:\\Programs',
  ComSpec: 'C:\\Windows\\cmd.exe',
});

describe('paths', () => {
  test.each([
    [linux(), '/home/me/.config/vimana', '/home/me/.local/share/vimana/host'],
    [
      linux([], { XDG_CONFIG_HOME: 'relative', XDG_DATA_HOME: '/data' }),
      '/home/me/.config/vimana',
      '/data/vimana/host',
    ],
    [mac([], { APPDATA: '/other' }), '/Users/me/.config/vimana', '/Users/me/.local/share/vimana/host'],
    [windows(), 'C:\\Users\\me\\AppData\\Roaming\\vimana', `${LOCAL}\\vimana\\host.cmd`],
  ])('the folder of the rc, and the launcher: %#', (platform, config, launcher) => {
    expect([vimanaFolder('config', platform), launcherFile(platform)]).toEqual([config, launcher]);
  });

  test.each([
    ['~/notes', linux(), '/home/me/notes'],
    ['$path/$constructor', linux(), '/home/me/$path/$constructor'],
    ['$VIMANA_HOME/keys', mac(), '/Users/me/.config/vimana/keys'],
    ['~\\notes', windows(), 'C:\\Users\\me\\notes'],
    ['$HOME/notes', windows(), 'C:\\Users\\me\\notes'],
    ['${LocalAppData}/notes', windows(), `${LOCAL}\\notes`],
    ['D:/notes', windows(), 'D:\\notes'],
  ])('%s', (typed, platform, resolved) => expect(resolveHostPath({ path: typed }, platform)).toBe(resolved));
});

test('hosts are found through a private folder, and on Windows listen on a named pipe', () => {
  const systems = [linux([], { XDG_RUNTIME_DIR: '/run/user/7' }), mac(), windows()];
  expect(systems.map((platform) => runtimeFolder('/T/vimana-7', platform))).toEqual([
    '/run/user/7/vimana',
    '/T/vimana-7',
    `${LOCAL}\\vimana\\running`,
  ]);
  expect(newSocketAddress(1, windows())).toMatch(/^\\\\\.\\pipe\\vimana-[\w-]{36}$/);
});

describe('registration', () => {
  test.each([
    ['chrome', linux(), '/home/me/.config/google-chrome/NativeMessagingHosts/vimana.json'],
    ['firefox', linux(), '/home/me/.mozilla/native-messaging-hosts/vimana.json'],
    ['edge', mac(), '/Users/me/Library/Application Support/Microsoft Edge/NativeMessagingHosts/vimana.json'],
    ['firefox', mac(), '/Users/me/Library/Application Support/Mozilla/NativeMessagingHosts/vimana.json'],
  ])('%s finds the manifest in a folder: %#', (browser, platform, manifest) => {
    expect(defaultRegistration(browser, platform)).toEqual({ browser, manifest });
  });

  test('on Windows a key of the user names the manifest, for any profile', () => {
    expect(defaultRegistration('firefox', windows())).toMatchObject({
      manifest: `${LOCAL}\\vimana\\firefox\\vimana.json`,
      key: 'HKCU\\Software\\Mozilla\\NativeMessagingHosts\\vimana',
    });
    expect(profileRegistration('chrome', 'D:\\profile', windows()).key).toBe(
      'HKCU\\Software\\Google\\Chrome\\NativeMessagingHosts\\vimana',
    );
  });
});

describe('the launcher', () => {
  test('on Windows leaves standard input to the host, and keeps a percent sign', () => {
    const input = { node: 'C:\\Node (x86)\\node.exe', program: 'C:\\100%\\vimana.js' };
    expect(buildLauncher(input, windows()).split('\r\n')).toEqual([
      '@echo off',
      'chcp 65001 >nul <nul',
      'if exist "C:\\Node (x86)\\node.exe" (set node="C:\\Node (x86)\\node.exe") else (set node=node)',
      '%node% "C:\\100%%\\vimana.js" host',
      '',
    ]);
    expect(recordEnvironment(windows())).toBeUndefined();
  });

  test("records the user's folders, and no variable but those that the host needs", () => {
    const PATH = '/work/node_modules/.bin:/opt/homebrew/bin::bin:/usr/bin:/opt/homebrew/bin';
    expect(recordEnvironment(mac([], { PATH, LANG: 'pl_PL.UTF-8', DOCS_DIR: '', TOKEN: 'secret' }))).toEqual({
      programFolders: ['/opt/homebrew/bin', '/usr/bin'],
      variables: { LANG: 'pl_PL.UTF-8' },
    });
  });

  test.each([
    [mac(), "/it's $here:/usr/bin"],
    [linux(), "/usr/bin:/it's $here"],
  ])("adds what was recorded to the browser's variables: %#", (platform, searchPath) => {
    const environment = { programFolders: ["/it's $here"], variables: { LANG: 'recorded', DOCS_DIR: '/a "b"' } };
    // With this program and the argument `host`, Node prints its variables.
    const program = '--eval=console.log(JSON.stringify(process.env))';
    const script = buildLauncher({ node: process.execPath, program, environment }, platform);
    const printed = execFileSync('/bin/sh', ['-c', script], { env: { PATH: '/usr/bin', LANG: 'C' } });
    expect(JSON.parse(printed)).toMatchObject({ PATH: searchPath, LANG: 'C', DOCS_DIR: '/a "b"' });
  });

  test('uses the Node on the PATH once its own is gone', () => {
    const environment = { programFolders: [path.dirname(process.execPath)], variables: {} };
    const script = buildLauncher({ node: '/Cellar/node/1.0/bin/node', program: '--version', environment }, mac());
    expect(execFileSync('/bin/sh', ['-c', script], { env: {}, encoding: 'utf8' })).toBe(`${process.version}\n`);
  });
});

describe('finding programs', () => {
  test('Windows adds the extensions of PATHEXT, and passes over files without one', () => {
    const platform = windows(['C:\\Windows\\code', 'C:\\My Tools\\code.cmd', 'C:\\My Tools\\python3.12.exe']);
    expect(
      ['code', 'code.cmd', 'python3.12', 'C:/My Tools/code', 'vim'].map((name) => findProgram(name, platform)),
    ).toEqual([
      'C:\\My Tools\\code.cmd',
      'C:\\My Tools\\code.cmd',
      'C:\\My Tools\\python3.12.exe',
      'C:\\My Tools\\code.cmd',
      undefined,
    ]);
    expect(findProgram('code', linux(['/usr/bin/code.cmd']))).toBeUndefined();
  });

  test('a folder or a file that cannot be run is no program', () => {
    const found = [import.meta.dirname, import.meta.filename, process.execPath].map((file) => findProgram(file));
    expect(found).toEqual([undefined, undefined, process.execPath]);
  });

  test.each([
    ['chrome', '/usr/bin/google-chrome-stable', linux],
    ['chrome', '/Users/me/Applications/Google Chrome.app/Contents/MacOS/Google Chrome', mac],
    ['firefox', '/Applications/Firefox Developer Edition.app/Contents/MacOS/firefox', mac],
    ['chrome', `${LOCAL}\\Google\\Chrome\\Application\\chrome.exe`, windows],
    ['firefox', 'D:\\Programs\\Mozilla Firefox\\firefox.exe', windows],
  ])('%s is found as %s', (browser, file, withPrograms) => {
    expect([findBrowser(browser, withPrograms([file])), findBrowser('edge', withPrograms([file]))]).toEqual([
      file,
      undefined,
    ]);
  });

  const MACVIM = '/Applications/MacVim.app/Contents/bin/mvim';
  test.each([
    [linux(['/usr/bin/open', '/usr/bin/gedit']), ['gedit', '--wait']],
    [linux(['/usr/bin/gvim'], { VISUAL: 'emacsclient -c' }), ['emacsclient', '-c']],
    [mac(['/usr/bin/open', MACVIM]), [MACVIM, '-f']],
    [mac(['/usr/bin/open']), ['open', '-W', '-n', '-t']],
    [windows(['C:\\Windows\\notepad.exe', 'C:\\My Tools\\gvim.exe']), ['gvim', '-f']],
    [windows(['C:\\Windows\\notepad.exe']), ['notepad.exe']],
  ])('the default editor: %#', (platform, editor) => expect(findDefaultEditor(platform)).toEqual(editor));
});

describe('running programs', () => {
  test('on Windows, a program is detached so that it outlives the host, but a shell or a batch file is not', () => {
    const platform = windows([
      'C:\\My Tools\\gvim.exe',
      'C:\\My Tools\\code.cmd',
      'C:\\Windows\\pwsh.exe',
      'D:\\bin\\mpv.exe',
    ]);
    const programs = ['gvim', 'bin/mpv', 'code', 'pwsh', 'C:\\Windows\\CMD.EXE'];
    expect(programs.filter((program) => shouldDetach(program, 'D:\\', platform))).toEqual(['gvim', 'bin/mpv']);
    expect([linux(), mac()].map((unix) => shouldDetach('sh', '/', unix))).toEqual([true, true]);
  });

  test.each([
    [linux(), [], { argv: ['/bin/bash', '-c', 'a "b"'], variables: {} }],
    [mac(), [], { argv: ['/bin/zsh', '-c', 'a "b"'], variables: {} }],
    [windows(), [], { argv: ['C:\\Windows\\cmd.exe', '/d', '/s', '/c', '"a "b""'], windowsVerbatimArguments: true }],
    [windows(), ['pwsh.exe', '-NoProfile'], { argv: ['pwsh.exe', '-NoProfile', '-Command', 'a "b"'] }],
  ])('the command for a shell line: %#', (platform, shell, command) => {
    expect(shellCommand({ line: 'a "b"', shell, flags: [] }, platform)).toEqual(command);
  });

  test("page text is refused by the shell's kind, on whichever system", () => {
    const run = (shell, platform) => shellCommand({ line: `mpv ${protectText('a&b')}`, shell, flags: [] }, platform);
    expect(() => run([], windows())).toThrow(':run');
    expect(() => run(['/usr/local/bin/pwsh'], mac())).toThrow(':run');
    expect(run(['C:\\Git\\bin\\bash.exe'], windows()).variables).toEqual({ VIMANA_ARG1: 'a&b' });
  });

  test('a draft is never named like a device of Windows', () => {
    expect(['aux.example.com', 'COM1', 'console.example.com', '../a:b', ''].map(draftFileName)).toEqual([
      '_aux.example.com.txt',
      '_COM1.txt',
      'console.example.com.txt',
      '_a_b.txt',
      'text.txt',
    ]);
  });
});

describe('opening a file in Firefox', () => {
  const url = 'file:///docs/index.html';
  const fork = { program: '/opt/wolf/wolf', args: ['wolf', '-P', 'work', 'a.test'], isFirefox: true };
  const portal = { program: '/usr/libexec/xdg-desktop-portal', args: [], isFirefox: false };
  const inMac = ['/Applications/Firefox.app/Contents/MacOS/firefox'];
  const inWindows = `${LOCAL}\\Mozilla Firefox\\firefox.exe`;
  const startedBy = (bundle) => mac(inMac, { __CFBundleIdentifier: bundle });

  test.each([
    ['the parent, with its profile', fork, linux(), ['/opt/wolf/wolf', '-P', 'work', '--new-tab']],
    ['the chosen program', fork, linux(['/my/fox'], { VIMANA_FIREFOX: '/my/fox' }), ['/my/fox', '--new-tab']],
    ['Snap', portal, linux(['/usr/bin/firefox-esr', '/snap/bin/firefox']), ['/snap/bin/firefox', '--new-tab']],
    ['never the portal', portal, linux(['/usr/bin/firefox']), ['/usr/bin/firefox', '--new-tab']],
    ['macOS', undefined, startedBy('org.mozilla.nightly'), ['/usr/bin/open', '-b', 'org.mozilla.nightly']],
    [
      'macOS, from a terminal',
      undefined,
      startedBy('com.apple.Terminal'),
      ['/usr/bin/open', '-a', '/Applications/Firefox.app'],
    ],
    ['Windows', undefined, windows([inWindows]), [inWindows, '--new-tab']],
  ])('%s', (_, parent, platform, command) => expect(firefoxCommand(url, parent, platform)).toEqual([...command, url]));

  test.runIf(process.platform === 'linux')('a process that is not Firefox is recognised as such', () => {
    expect(readProcess(process.pid)).toMatchObject({ program: process.execPath, isFirefox: false });
  });
});
