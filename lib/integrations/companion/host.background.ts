import { browser } from 'wxt/browser';
import { report } from '@/lib/core/dispatch/log.background';
import { fail, messageOf, UserError } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import type { Remote } from '@/lib/core/messaging/protocol';
import { within } from '@/lib/core/messaging/timing';
import { HOST_NAME } from './identity';
import { type Packet, Peer } from './peer';
import { type ExtensionMethods, type HostInfo, type HostMethods, PROTOCOL } from './protocol';

export interface Companion extends HostInfo {
  host: Remote<HostMethods>;
  hangUp(): void;
}

export const PERMISSION = { permissions: ['nativeMessaging' as const] };
/** A host that dies sooner is not started again until it is needed, or one that cannot live would be for ever. */
const STEADY_AFTER = 10_000;

const methods: Partial<ExtensionMethods> = {};
const listeners: { connected?(companion: Companion): Promise<unknown>; lost?(): unknown }[] = [];
let current: Promise<Companion> | undefined;

/** Takes some of the host's calls. */
export function answerHost(some: Partial<ExtensionMethods>): void {
  Object.assign(methods, some);
}

export function watchHost(listener: (typeof listeners)[number]): void {
  listeners.push(listener);
}

export function reportFailure(error: unknown): Promise<void> {
  return report({ level: 'error', text: messageOf(error) }, 'companion');
}

function browserName(): string {
  if (import.meta.env.FIREFOX) return 'firefox';
  const { brands = [] } = (navigator as { userAgentData?: { brands: { brand: string }[] } }).userAgentData ?? {};
  return /brave|edge|chrome/i.exec(brands.map(({ brand }) => brand).join())?.[0].toLowerCase() ?? 'chromium';
}

async function connect(forget: () => void): Promise<Companion> {
  const port = browser.runtime.connectNative(HOST_NAME);
  const peer = new Peer<HostMethods>((packet) => port.postMessage(packet), methods);
  let started: { time: number; log: string } | undefined = undefined;
  function end(error: UserError): void {
    peer.close(error);
    port.disconnect();
    forget();
    for (const listener of listeners) listener.lost?.();
  }
  port.onMessage.addListener((packet: Packet) => peer.receive(packet));
  port.onDisconnect.addListener(() => {
    const cause = ((port as { error?: Error }).error ?? browser.runtime.lastError)?.message ?? '';
    const absent = /not found|no such native/i.test(cause);
    end(
      new UserError(
        started
          ? t('companion.crashed', started)
          : t(absent ? 'companion.notInstalled' : 'companion.broken', { cause }),
      ),
    );
    if (started && Date.now() - started.time > STEADY_AFTER) void companionIfOn();
  });

  const hangUp = (): void => end(new UserError(t('companion.stopped')));
  const info = await within(15_000, peer.remote.hello({ browser: browserName() }));
  if (info?.protocol !== PROTOCOL) {
    hangUp();
    fail(info ? 'companion.otherVersion' : 'companion.broken', { version: info?.version ?? '', cause: '' });
  }
  started = { time: Date.now(), log: info.logFile };
  const connected = { ...info, host: peer.remote, hangUp };
  for (const listener of listeners) listener.connected?.(connected).catch(reportFailure);
  return connected;
}

/** Chromium gives `connectNative` only to a worker that started with the permission. */
export const canConnect = (): boolean => typeof browser.runtime.connectNative === 'function';

/** The running host, which is started if need be. Where that cannot be done, the error says what to do. */
export async function companion(): Promise<Companion> {
  if (!(await browser.permissions.contains(PERMISSION))) fail('companion.off');
  if (!canConnect()) fail('companion.notStarted');
  if (current) return current;
  const forget = (): void => void (current === attempt && (current = undefined));
  const attempt: Promise<Companion> = (current = connect(forget));
  attempt.catch(forget);
  return attempt;
}

/** For work that nobody asked for just now, and that is simply left undone without a companion. */
export function companionIfOn(): Promise<Companion | undefined> {
  return companion().catch(() => undefined);
}

export async function stopCompanion(): Promise<void> {
  (await current?.catch(() => undefined))?.hangUp();
}

/** Remote control and the rc on disk need the host before any command does. Its port keeps the worker running. */
export const hostAtStart = service(() => {
  void companionIfOn();
  browser.runtime.onStartup.addListener(() => void companionIfOn());
  browser.permissions.onAdded.addListener(() => void companionIfOn());
  browser.permissions.onRemoved.addListener(
    ({ permissions }) => void (permissions?.includes('nativeMessaging') && stopCompanion()),
  );
});
