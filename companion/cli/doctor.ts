import spawn from 'cross-spawn';
import { messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { within } from '@/lib/core/messaging/timing';
import type { HostMethods } from '@/lib/integrations/companion/protocol';
import { readText } from '../files';
import { streamPeer } from '../frames';
import { LOG_FILE, RC_FILE } from '../paths';
import { LAUNCHER, launcherText, manifestText, readInstallation, reg } from '../registration';
import { compileFile } from './check';
import { withRunning } from './connect';
import { readArguments, type Subcommand } from './subcommand';

function say(sound: boolean, text: string): void {
  console.log(`${t(sound ? 'doctor.ok' : 'doctor.fault').padEnd(8)}${text}`);
  if (!sound) process.exitCode = 1;
}

/** Starts the host the way a browser does, and asks it something. */
async function hostAnswers(): Promise<boolean> {
  const child = spawn(LAUNCHER, [], { stdio: ['pipe', 'pipe', 'ignore'] });
  const { stdin, stdout } = child;
  if (!stdin || !stdout) return false;
  const peer = streamPeer<HostMethods>(stdout, stdin, {});
  for (const source of [child, stdin, stdout]) source.on('error', (error: Error) => peer.close(error));
  child.on('close', () => peer.close(new Error('The host has ended.')));
  return !!(await within(10_000, peer.remote.folder({ path: '/' }))
    .catch(() => undefined)
    .finally(() => stdin.end()));
}

async function checkInstallation(): Promise<void> {
  const { registrations, extensionIds } = readInstallation();
  if (registrations.length === 0) return say(false, t('doctor.notInstalled'));
  for (const { browser, manifest, key } of registrations) {
    const sound = readText(manifest) === manifestText(browser, extensionIds) && (!key || reg('query', key));
    say(sound, t(sound ? 'doctor.manifest' : 'doctor.badManifest', { browser, manifest }));
  }
  if (readText(LAUNCHER) !== launcherText()) return say(false, t('doctor.otherLauncher', { path: LAUNCHER }));
  const answers = await hostAnswers();
  say(answers, t(answers ? 'doctor.answers' : 'doctor.silent', { path: LAUNCHER, log: LOG_FILE }));
}

function checkRc(): void {
  if (readText(RC_FILE) === null) return say(true, t('doctor.noRc', { path: RC_FILE }));
  const { length: count } = compileFile(RC_FILE).problems;
  say(count === 0, t(count === 0 ? 'doctor.rc' : 'doctor.badRc', { path: RC_FILE, count }));
}

function checkBrowsers(): Promise<void> {
  return withRunning(async (running) => {
    if (running.length === 0) say(true, t('doctor.noneRunning'));
    for (const { id, browser, ask } of running) {
      const answers = !!(await within(5000, ask.status({})));
      say(answers, t(answers ? 'doctor.running' : 'doctor.stuck', { id, browser }));
    }
  });
}

export const doctor: Subcommand = async (args) => {
  readArguments('doctor', args, {}, [0, 0]);
  say(true, t('doctor.versions', { version: VERSION, node: process.versions.node }));
  const checks: (() => unknown)[] = [checkInstallation, checkRc, checkBrowsers];
  for (const check of checks) {
    try {
      await check();
    } catch (error) {
      say(false, messageOf(error));
    }
  }
};
