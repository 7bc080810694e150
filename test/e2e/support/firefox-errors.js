/** Notes the errors of the extension at `origin`, from every process. Gives a function that takes them. */
function listen(origin) {
  const errors = [];
  const ours = (text) => text?.includes(origin);
  Services.console.registerListener((entry) => {
    if (!(entry instanceof Ci.nsIScriptError) || entry.flags & (entry.warningFlag | entry.infoFlag)) return;
    const { errorMessage, sourceName, lineNumber, columnNumber } = entry;
    // A call that was still under way when its page or the worker ended. No code of ours runs for it.
    if (/^Promise (resolved|rejected) (after context unloaded|while context is inactive)/.test(errorMessage)) return;
    // Firefox's own messaging code throws this when it answers for a frame that has just been removed.
    if (errorMessage.includes('JSWindowActorChild cannot send at the moment')) return;
    // Firefox notes each lookup of a text that does not exist, which is how Vimana asks whether an optional one does.
    if (errorMessage.startsWith('Unknown localization message')) return;
    // A rejection that is no Error names no script, so it counts as ours, unless it has no reason at all. The linter lets
    // our code reject only with an Error.
    if (errorMessage === 'uncaught exception: undefined' && !sourceName) return;
    if (ours(sourceName) || ours(String(entry.stack)) || /^(Unchecked lastError|uncaught exception)/.test(errorMessage))
      errors.push(`${errorMessage} (${sourceName}:${lineNumber}:${columnNumber})`);
  });
  return () => JSON.stringify(errors.splice(0));
}

/** For `Firefox.privileged`. The listener lives in a sandbox, because the window that runs this may close. */
export const COLLECT_ERRORS = `(navigables, origin) => {
  const sandbox = Components.utils.Sandbox(Services.scriptSecurityManager.getSystemPrincipal());
  Object.assign(sandbox, { Services });
  navigables.takeErrors = Components.utils.evalInSandbox(${JSON.stringify(`(${listen})`)}, sandbox)(origin);
}`;
