import { browser } from 'wxt/browser';
import { report } from '@/lib/core/dispatch/log.background';
import { hasPermission } from '@/lib/core/dispatch/permissions';
import { fail, messageOf, UserError } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import type { Remote } from '@/lib/core/messaging/protocol';
import { resultWithin } from '@/lib/core/messaging/timing';
import { HOST_NAME } from './identity';
import { type ExtensionMethods, type HostInfo, type HostMethods, PROTOCOL_VERSION } from './protocol';
import { type Packet, RpcPeer } from './rpc-peer';

export interface Companion extends HostInfo {
  host: Remote<HostMethods>;
  disconnect(): void;
  /** The user has switched this connection off, or restarted it. */
  isStopped: boolean;
}

class CompanionStoppedError extends UserError {}

export const NATIVE_MESSAGING_PERMISSION = { permissions: ['nativeMessaging' as const] };
/**
 * A host that crashes sooner than this is not restarted until it is needed. Otherwise a host that always crashes would
 * be restarted endlessly.
 */
const MIN_UPTIME_FOR_RESTART_MS = 10_000;

const hostCallHandlers: Partial<ExtensionMethods> = {};
const connectionListeners: { connected?(companion: Companion): Promise<unknown>; disconnected?(): unknown }[] = [];
let currentConnection: Promise<Companion> | undefined;

/** Registers handlers for some of the calls that the host makes. */
export function handleHostCalls(handlers: Partial<ExtensionMethods>): void {
  Object.assign(hostCallHandlers, handlers);
}

export function watchHostConnection(listener: (typeof connectionListeners)[number]): void {
  connectionListeners.push(listener);
}

/** Reports the failure of automatic work, unless the user has stopped the companion in the middle of it. */
export async function reportCompanionError(error: unknown): Promise<void> {
  if (!(error instanceof CompanionStoppedError)) await report({ level: 'error', text: messageOf(error) }, 'companion');
}

function browserName(): string {
  if (import.meta.env.FIREFOX) return 'firefox';
  const { brands = [] } = (navigator as { userAgentData?: { brands: { brand: string }[] } }).userAgentData ?? {};
  return /brave|edge|chrome/i.exec(brands.map(({ brand }) => brand).join())?.[0].toLowerCase() ?? 'chromium';
}

/** `cause` is the browser's own message. */
function describeFailedStart(cause: string): string {
  if (/not found|no such native/i.test(cause)) return t('companion.notInstalled');
  if (/forbidden/i.test(cause)) return t('companion.forbidden', { id: browser.runtime.id });
  return t('companion.broken', { cause });
}

async function connect(clearConnection: () => void): Promise<Companion> {
  const port = browser.runtime.connectNative(HOST_NAME);
  const peer = new RpcPeer<HostMethods>((packet) => port.postMessage(packet), hostCallHandlers);
  let started: { time: number; log: string } | undefined = undefined;
  function closeConnection(error: UserError): void {
    peer.close(error);
    port.disconnect();
    clearConnection();
    for (const listener of connectionListeners) listener.disconnected?.();
  }
  port.onMessage.addListener((packet: Packet) => peer.receive(packet));
  port.onDisconnect.addListener(() => {
    const cause = ((port as { error?: Error }).error ?? browser.runtime.lastError)?.message ?? '';
    closeConnection(new UserError(started ? t('companion.crashed', started) : describeFailedStart(cause)));
    if (started && Date.now() - started.time > MIN_UPTIME_FOR_RESTART_MS) void companionIfAvailable();
  });

  const disconnect = (): void => closeConnection(new CompanionStoppedError(t('companion.stopped')));
  const info = await resultWithin(15_000, peer.remote.hello({ browser: browserName() }));
  if (info?.protocol !== PROTOCOL_VERSION) {
    disconnect();
    fail(info ? 'companion.otherVersion' : 'companion.broken', { version: info?.version ?? '', cause: '' });
  }
  started = { time: Date.now(), log: info.logFile };
  const connected = { ...info, host: peer.remote, disconnect, isStopped: false };
  for (const listener of connectionListeners) listener.connected?.(connected).catch(reportCompanionError);
  return connected;
}

/** Chromium provides `connectNative` only to a worker that had the permission when it started. */
export const canConnectNative = (): boolean => typeof browser.runtime.connectNative === 'function';

/** Returns the connection to the host, and starts the host if necessary. Otherwise fails with what the user can do. */
export async function requireCompanion(): Promise<Companion> {
  if (!(await browser.permissions.contains(NATIVE_MESSAGING_PERMISSION))) fail('companion.off');
  if (import.meta.env.DATA_NEEDS_CONSENT && !(await hasPermission('nativeMessaging'))) fail('companion.needsConsent');
  if (!canConnectNative()) fail('companion.notStarted');
  if (currentConnection) return currentConnection;
  const clearConnection = (): void => {
    if (currentConnection === attempt) currentConnection = undefined;
  };
  const attempt: Promise<Companion> = connect(clearConnection);
  currentConnection = attempt;
  attempt.catch(clearConnection);
  return attempt;
}

/**
 * Like `requireCompanion`, but returns undefined on failure. For automatic work that is skipped without a companion.
 */
export function companionIfAvailable(): Promise<Companion | undefined> {
  return requireCompanion().catch(() => undefined);
}

export async function stopCompanion(): Promise<void> {
  const connected = await currentConnection?.catch(() => undefined);
  if (!connected) return;
  connected.isStopped = true;
  connected.disconnect();
}

/**
 * Starts the host early, because remote control and the rc on disk need it before any command does. The host's port
 * keeps the worker running.
 */
export const companionAutostart = service(() => {
  void companionIfAvailable();
  browser.runtime.onStartup.addListener(() => void companionIfAvailable());
  browser.permissions.onAdded.addListener(() => void companionIfAvailable());
  browser.permissions.onRemoved.addListener(({ permissions }) => {
    if (permissions?.includes('nativeMessaging')) void stopCompanion();
  });
});
