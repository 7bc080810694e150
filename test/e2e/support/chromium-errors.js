/** Runs in chrome://extensions. The browser forgets a private window's errors with the window, so each is noted at once. */
export async function collectErrors(extensionId) {
  const api = chrome.developerPrivate;
  const noted = new Map();
  const note = ({ id, runtimeErrors } = {}) => {
    if (id === extensionId) for (const error of runtimeErrors) noted.set(error.id, error);
  };
  api.onItemStateChanged.addListener(({ extensionInfo }) => note(extensionInfo));
  const taken = new Set();
  globalThis.takeErrors = async () => {
    note(await api.getExtensionInfo(extensionId).catch(() => undefined));
    const errors = [...noted.values()].filter(({ id }) => !taken.has(id));
    for (const { id } of errors) taken.add(id);
    if (errors.length > 0) await api.deleteExtensionErrors({ extensionId, errorIds: errors.map(({ id }) => id) });
    // A sandboxed page refuses the overlay's script, which is how Vimana learns that it needs its plain command line.
    return errors
      .filter(({ severity, message }) => severity === 'ERROR' && !message.startsWith('Blocked script execution'))
      .map(
        ({ message, source, stackTrace: [top] }) =>
          `${message} (${top ? `${top.url}:${top.lineNumber}:${top.columnNumber}` : source})`,
      );
  };
}
