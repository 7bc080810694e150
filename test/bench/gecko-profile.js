/** Runs in Firefox's own window. */
async function start() {
  await Services.profiler.StartProfiler(2 ** 24, 2, ['js'], ['GeckoMain']);
}

/** Runs in Firefox's own window. Its profiler marks each task that takes more than 50 ms. */
async function finish(_, pageUrl) {
  const { processes } = await Services.profiler.getProfileDataAsync();
  await Services.profiler.StopProfiler();
  const { threads } = processes.find(({ pages }) => pages?.some(({ url }) => url === pageUrl));
  const { markers, samples, stackTable, frameTable, stringTable } = threads.find(({ name }) => name === 'GeckoMain');
  const rows = ({ schema, data }) =>
    data.map((row) => Object.fromEntries(Object.entries(schema).map(([name, index]) => [name, row[index]])));
  const frames = rows(frameTable).map(({ location }) => stringTable[location].includes('moz-extension://'));
  const stacks = [];
  for (const { prefix, frame } of rows(stackTable)) stacks.push(frames[frame] || stacks[prefix]);
  const busy = rows(samples).flatMap(({ stack, time }) => (stacks[stack] ? time : []));
  if (busy.length === 0) throw new Error('The profile has no script of an extension');
  return rows(markers)
    .filter(({ data }) => data?.type === 'MainThreadLongTask')
    .filter(({ startTime, endTime }) => busy.some((time) => time > startTime && time < endTime))
    .map(({ startTime, endTime }) => endTime - startTime);
}

/** The lengths of the page's tasks during `action` that took over 50 ms and in which an extension's script ran. */
export async function longTasks({ driver, tab }, action) {
  await driver.privileged(start);
  await action();
  return driver.privileged(finish, await tab.url());
}
