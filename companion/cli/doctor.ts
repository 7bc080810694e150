import spawn from 'cross-spawn';
import { messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { resultWithin } from '@/lib/core/messaging/timing';
import { CHROMIUM_IDS } from '@/lib/integrations/companion/identity';
import type { HostMethods } from '@/lib/integrations/companion/protocol';
import { readText } from '../files';
import { createStreamPeer } from '../framing';
import { LOG_FILE, RC_FILE } from '../paths';
import { LAUNCHER_FILE, launcherText, manifestText, readInstallation, runRegExe } from '../registration';
import { compileRcFile } from './check';
import { withRunningBrowsers } from './connect';
import { readArguments, type Subcommand } from './subcommand';

function printResult(ok: boolean, text: string): void {
  console.log(`${t(ok ? 'doctor.ok' : 'doctor.fault').padEnd(8)}${text}`);
  if (!ok) process.exitCode = 1;
}

/** Starts the host the way a browser does, and checks that it answers a call. */
async function doesHostAnswer(): Promise<boolean> {
  const child = spawn(LAUNCHER_FILE, [], { stdio: ['pipe', 'pipe', 'ignore'] });
  const { stdin, stdout } = child;
  if (!stdin || !stdout) return false;
  const peer = createStreamPeer<HostMethods>(stdout, stdin, {});
  for (const source of [child, stdin, stdout]) source.on('error', (error: Error) => peer.close(error));
  child.on('close', () => peer.close(new Error('The host has ended.')));
  return !!(await resultWithin(10_000, peer.remote.folder({ path: '/' }))
    .catch(() => undefined)
    .finally(() => stdin.end()));
}

async function checkInstallation(): Promise<void> {
  const { registrations, extensionIds } = readInstallation();
  if (registrations.length === 0) return printResult(false, t('doctor.notInstalled'));
  for (const { browser, manifest, key } of registrations) {
    const ok = readText(manifest) === manifestText(browser, extensionIds) && (!key || runRegExe('query', key));
    printResult(ok, t(ok ? 'doctor.manifest' : 'doctor.badManifest', { browser, manifest }));
  }
  // Only the browser knows which id Vimana has there, so the user has to compare them.
  if (registrations.some(({ browser }) => browser !== 'firefox'))
    printResult(true, t('doctor.ids', { ids: [...CHROMIUM_IDS, ...extensionIds].join(', ') }));
  if (readText(LAUNCHER_FILE) !== launcherText())
    return printResult(false, t('doctor.otherLauncher', { path: LAUNCHER_FILE }));
  const answers = await doesHostAnswer();
  printResult(answers, t(answers ? 'doctor.answers' : 'doctor.silent', { path: LAUNCHER_FILE, log: LOG_FILE }));
}

function checkRc(): void {
  if (readText(RC_FILE) === null) return printResult(true, t('doctor.noRc', { path: RC_FILE }));
  const { length: count } = compileRcFile(RC_FILE).problems;
  printResult(count === 0, t(count === 0 ? 'doctor.rc' : 'doctor.badRc', { path: RC_FILE, count }));
}

function checkBrowsers(): Promise<void> {
  return withRunningBrowsers(async (running) => {
    if (running.length === 0) printResult(true, t('doctor.noneRunning'));
    for (const { id, browser, requests } of running) {
      const answers = !!(await resultWithin(5000, requests.status({})));
      printResult(answers, t(answers ? 'doctor.running' : 'doctor.stuck', { id, browser }));
    }
  });
}

export const doctor: Subcommand = async (args) => {
  readArguments('doctor', args, {}, [0, 0]);
  printResult(true, t('doctor.versions', { version: VERSION, node: process.versions.node }));
  const checks: (() => unknown)[] = [checkInstallation, checkRc, checkBrowsers];
  for (const check of checks) {
    try {
      await check();
    } catch (error) {
      printResult(false, messageOf(error));
    }
  }
};
