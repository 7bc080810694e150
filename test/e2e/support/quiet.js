import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

/** Some pages never rest. */
const PATIENCE = 1500;
/** Work passes from thread to thread, and may be in none of them at one look. */
const LOOKS = 3;
/** Linux counts a process's time in hundredths of a second, so it takes several to tell that it has stopped. */
const WINDOW = 100;
const FIXED_PAUSE = 50;

/** Whether any thread but this one runs, or waits for a processor or the disk. */
function machineIsBusy() {
  const [, running, blocked] = /procs_running (\d+)\nprocs_blocked (\d+)/.exec(readFileSync('/proc/stat', 'latin1'));
  return Number(running) + Number(blocked) > 1;
}

function readProcess(pid) {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, 'latin1').split(') ').at(-1).split(' ').map(Number);
    return { pid: Number(pid), parent: fields[1], ticks: fields[11] + fields[12] };
  } catch {
    return [];
  }
}

/** The processor time of a process and its descendants. */
function ticksOf(root) {
  const all = readdirSync('/proc').filter(Number).flatMap(readProcess);
  const sum = ({ pid, ticks }) =>
    all.filter(({ parent }) => parent === pid).reduce((total, child) => total + sum(child), ticks);
  return sum(all.find(({ pid }) => pid === root) ?? { ticks: 0 });
}

/**
 * Waits until the browser with this process id has nothing to do. The whole machine is quick to ask. Where other
 * programs keep it busy, the browser's own time decides. Only Linux tells either, so elsewhere this is a fixed pause.
 */
export async function quiet(pid) {
  if (!existsSync('/proc/stat')) return sleep(FIXED_PAUSE);
  const start = performance.now();
  let counted = { time: start };
  for (let calm = 0; (calm = machineIsBusy() ? 0 : calm + 1) < LOOKS; await sleep(1)) {
    const time = performance.now();
    if (time - start > PATIENCE) return;
    if (time - counted.time < WINDOW) continue;
    const ticks = ticksOf(pid);
    if (ticks === counted.ticks) return;
    counted = { time, ticks };
  }
}
