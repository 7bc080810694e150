import { listen } from '@/lib/core/messaging/listen';

/** The offscreen document keeps a process alive, so it closes after being idle this long. */
const IDLE_CLOSE_MS = 20_000;

/**
 * Runs `copy` or `paste`, and passes the event's clipboard data to `use`. The async clipboard API needs the focus,
 * which an offscreen document never has.
 */
function withClipboard<T>(action: 'copy' | 'paste', use: (data: DataTransfer) => T): T {
  let result: { value: T } | undefined;
  const listener = (event: ClipboardEvent): void => {
    event.preventDefault();
    if (event.clipboardData) result = { value: use(event.clipboardData) };
  };
  document.addEventListener(action, listener, { once: true });
  document.execCommand(action);
  if (!result) throw new Error(`${action} was refused`);
  return result.value;
}

/** A `copy` event cannot carry an image, but Chromium copies the image of a document that is only an image. */
async function copyImage(dataUrl: string): Promise<void> {
  const viewer = document.createElement('iframe');
  viewer.src = URL.createObjectURL(await (await fetch(dataUrl)).blob());
  await new Promise((resolve) => (document.body.appendChild(viewer).onload = resolve));
  const copied = viewer.contentDocument?.execCommand('copy');
  URL.revokeObjectURL(viewer.src);
  viewer.remove();
  if (!copied) throw new Error('copy was refused');
}

export function serveClipboard(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  listen('clipboard', ({ name, input }) => () => {
    clearTimeout(timer);
    timer = setTimeout(() => window.close(), IDLE_CLOSE_MS);
    if (name === 'writeImage') return copyImage(String(input));
    return name === 'read'
      ? withClipboard('paste', (data) => data.getData('text/plain'))
      : withClipboard('copy', (data) => data.setData('text/plain', String(input)));
  });
}
