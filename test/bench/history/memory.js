/* global Cc, Ci */

/** The worker's JavaScript heap, array buffers and Blink objects, after a collection. */
async function inChromium({ cdp, origin }) {
  const { targetInfos } = await cdp.send('Target.getTargets', { filter: [{ type: 'service_worker' }] });
  const { targetId } = targetInfos.find(({ url }) => url.startsWith(origin));
  const { sessionId } = await cdp.send('Target.attachToTarget', { targetId, flatten: true });
  await cdp.send('HeapProfiler.collectGarbage', {}, sessionId);
  const { usedSize, embedderHeapUsedSize, backingStorageSize } = await cdp.send('Runtime.getHeapUsage', {}, sessionId);
  return usedSize + embedderHeapUsedSize + backingStorageSize;
}

/** All that about:memory puts down to the background page's window, after a collection. */
function inFirefox(driver) {
  return driver.privileged(async () => {
    const reporter = Cc['@mozilla.org/memory-reporter-manager;1'].getService(Ci.nsIMemoryReporterManager);
    let bytes = 0;
    const add = (_process, path, _kind, _units, amount) => {
      if (path.startsWith('explicit/') && path.includes('_generated_background_page')) bytes += amount;
    };
    await new Promise((done) => reporter.getReportsExtended(add, null, done, null, false, true, ''));
    return bytes;
  });
}

export async function workerMegabytes({ name, driver }) {
  return (await (name === 'chromium' ? inChromium : inFirefox)(driver)) / 1e6;
}
