import { once } from 'node:events';

const CATEGORIES = ['devtools.timeline', 'v8.execute'];
const SCRIPT = /^(EvaluateScript|FunctionCall|RunMicrotasks|v8\.(compile|compileModule|evaluateModule))$/;

/** Chromium's trace of what the thread of the tab's page does during `action`, in order of time. */
export async function trace({ driver: { cdp }, tab }, action, categories = CATEGORIES) {
  const events = [];
  const collect = ({ value }) => value.forEach((event) => events.push(event));
  cdp.on('Tracing.dataCollected', collect);
  await cdp.send('Tracing.start', { traceConfig: { includedCategories: categories } });
  await action();
  await tab.evaluate(() => console.timeStamp('end'));
  await Promise.all([once(cdp, 'Tracing.tracingComplete'), cdp.send('Tracing.end')]);
  cdp.off('Tracing.dataCollected', collect);

  const end = events.find(({ name, args }) => name === 'TimeStamp' && args.data.message === 'end');
  return events
    .filter(({ pid, tid, ts, dur }) => pid === end.pid && tid === end.tid && ts + dur < end.ts)
    .sort((a, b) => a.ts - b.ts || b.dur - a.dur);
}

/** The length of each task during `action` in which a script ran, with the layout that it caused, in milliseconds. */
export async function scriptTasks(app, action) {
  const events = await trace(app, action, [...CATEGORIES, 'disabled-by-default-devtools.timeline']);
  const tasks = new Set();
  let task;
  for (const event of events) {
    if (event.name === 'RunTask') task = event;
    else if (SCRIPT.test(event.name) && task) tasks.add(task);
  }
  return [...tasks].map(({ dur }) => dur / 1000);
}

/** Milliseconds of processor time in scripts of any world, compiling included. */
export function scriptTime(events) {
  let [sum, end] = [0, 0];
  for (const { name, ts, dur, tdur = dur } of events) {
    if (!SCRIPT.test(name) || ts < end) continue;
    sum += tdur;
    end = ts + dur;
  }
  return sum / 1000;
}
