import { listen } from '@/lib/core/messaging/listen';

/** The document holds a process, so it closes once it has been idle this long. */
const LIFETIME = 20_000;

/** Runs `copy` or `paste` with `use` in charge of the data. The async clipboard API needs focus, which we never have. */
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

/** A `copy` event takes no picture, but Chromium copies the one that a document consists of. */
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
    timer = setTimeout(() => window.close(), LIFETIME);
    if (name === 'writeImage') return copyImage(String(input));
    return name === 'read'
      ? withClipboard('paste', (data) => data.getData('text/plain'))
      : withClipboard('copy', (data) => data.setData('text/plain', String(input)));
  });
}
