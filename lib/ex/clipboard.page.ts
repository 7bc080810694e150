import { listen } from '@/lib/messaging/listen';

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

export function serveClipboard(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  listen('clipboard', ({ name, input }) => () => {
    clearTimeout(timer);
    timer = setTimeout(() => window.close(), LIFETIME);
    return name === 'read'
      ? withClipboard('paste', (data) => data.getData('text/plain'))
      : withClipboard('copy', (data) => data.setData('text/plain', String(input)));
  });
}
