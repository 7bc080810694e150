import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { ROOT } from '../../../scripts/browsers.js';

/** A home folder of its own for the `vimana` command and the browsers that it serves. */
export function createHome(program = path.join(ROOT, '.output/companion/vimana.js')) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'vimana home-')));
  const file = (name) => path.join(folder, name);
  const env = {
    HOME: folder,
    XDG_CONFIG_HOME: file('.config'),
    XDG_DATA_HOME: file('.local/share'),
    XDG_STATE_HOME: file('.local/state'),
    XDG_CACHE_HOME: file('.cache'),
    XDG_RUNTIME_DIR: file('run'),
    SHELL: '/bin/sh',
    // Playwright sets this, and Node then warns on standard error where NO_COLOR is set too.
    FORCE_COLOR: undefined,
    DOCS_DIR: file('docs'),
  };
  const children = [];

  function start(args, more) {
    const child = spawn(process.execPath, [program, ...args], {
      cwd: folder,
      env: { ...process.env, ...env, ...more },
    });
    children.push(child);
    return child;
  }

  /** Starts `vimana`. `out` and `err` grow as it prints. */
  function watch(args, { input, env: more } = {}) {
    const child = start(args, more);
    const seen = { out: '', err: '', stop: () => child.kill() };
    child.stdout.setEncoding('utf8').on('data', (text) => (seen.out += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (seen.err += text));
    child.stdin.on('error', () => undefined).end(input);
    seen.ended = once(child, 'close').then(([status]) => ({ status, out: seen.out, err: seen.err }));
    return seen;
  }

  return {
    folder,
    env,
    file,
    start,
    watch,
    vimana: (args, options) => watch(args, options).ended,
    write(name, content, options) {
      mkdirSync(path.dirname(file(name)), { recursive: true });
      writeFileSync(file(name), content, options);
      return file(name);
    },
    read(name) {
      try {
        return readFileSync(path.resolve(folder, name), 'utf8');
      } catch {
        return undefined;
      }
    },
    remove() {
      for (const child of children) child.kill('SIGKILL');
      rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
    },
  };
}
